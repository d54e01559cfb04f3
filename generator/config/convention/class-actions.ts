import { posix } from 'node:path'
import type { ClassFacts, Mark, MethodFact } from '../../classes/facts.js'
import { unmappedMark } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ActionDeclaration, ResultDeclaration } from '../declarations.js'
import type { ExceptionMapping } from '../model.js'
import { actionSettings, resultSettings, Settings } from '../settings.js'
import { completeResult, lastOfEachCode, resultCodesOf, resultsFromViews } from './results.js'
import { javaPackageOf, type Rules } from './rules.js'
import type { ViewIndex } from './view-index.js'

/** An action, and what decides its package. */
export interface Placed {
  readonly javaPackage: string
  readonly parent: Located
  readonly namespace: string
  readonly action: ActionDeclaration
  /** What its method is seen to return. */
  readonly codes: readonly string[]
}

export interface Scan {
  readonly rules: Rules
  readonly views: ViewIndex
  readonly allowsSlashes: boolean
  readonly report: Report
}

/** One action to be made: by an `@Action`, or by the class's name alone. */
interface Mapping {
  readonly method: MethodFact | undefined
  readonly mark: Mark | undefined
}

const methodMarks = ['Result', 'InterceptorRef', 'ExceptionMapping']
const named = (marks: readonly Mark[] | undefined, name: string): Mark[] =>
  marks?.filter((mark) => mark.name === name) ?? []
const textOf = ({ name, arguments: [value], position }: Mark): Located => new Settings(position).text(value, `@${name}`)
const givenName = (mark: Mark | undefined): string | undefined =>
  typeof mark?.arguments[0] === 'string' ? mark.arguments[0] : undefined

export function hasActionMark({ marks, shape }: ClassFacts): boolean {
  return [{ marks }, ...shape.methods.values()].some((member) => named(member.marks, 'Action').length > 0)
}

/** Throws an `InvalidOption` if a decorator's arguments are wrong. */
export function actionsOf(facts: ClassFacts, scan: Scan): Placed[] {
  const mappings = mappingsOf(facts, scan.rules)
  for (const method of facts.shape.methods.values()) {
    if (mappings.some((mapping) => mapping.method === method)) continue
    for (const { name, position } of method.marks)
      if (methodMarks.includes(name)) scan.report(unmappedMark(position, name, method.name))
  }
  const marked = nearestMarks(facts, 'Namespace').map((mark) => textOf(mark).text)
  const namespaces = marked.length > 0 ? marked : [scan.rules.namespace(facts.qualifiedName)]
  const placed = namespaces.flatMap((namespace) => mappings.map((mapping) => place(facts, mapping, namespace, scan)))
  // A name with a slash gives the same action whichever of several namespaces it is read in.
  const key = ({ namespace, action }: Placed): string => JSON.stringify([namespace, action.name, action.method?.text])
  return [...new Map(placed.map((one) => [key(one), one])).values()]
}

function mappingsOf({ shape, marks }: ClassFacts, rules: Rules): Mapping[] {
  const execute = shape.methods.get('execute')
  const onClass = named(marks, 'Action').map((mark) => ({ method: execute, mark }))
  const onMethods = [...shape.methods.values()].flatMap((method) =>
    named(method.marks, 'Action').map((mark) => ({ method, mark })),
  )
  const isTaken =
    onClass.length > 0 || onMethods.some(({ method, mark }) => method === execute || givenName(mark) === undefined)
  const isWanted = execute
    ? onMethods.length === 0 || rules.flag('action.alwaysMapExecute', true)
    : onMethods.length === 0 && rules.flag('action.mapAllMatches', false)
  return [...(isWanted && !isTaken ? [{ method: execute, mark: undefined }] : []), ...onMethods, ...onClass]
}

function place(
  facts: ClassFacts,
  { method, mark }: Mapping,
  classNamespace: string,
  { rules, views, allowsSlashes }: Scan,
): Placed {
  const { position } = mark ?? facts
  const path = givenName(mark) ?? rules.actionName(facts.name)
  const slash = allowsSlashes ? -1 : path.lastIndexOf('/')
  const name = path.slice(slash + 1)
  const namespace =
    slash < 0 ? classNamespace : posix.resolve('/', classNamespace, path.slice(0, slash + 1)).replace(/^\/$/, '')
  const folder = posix.join('/', nearestMarks(facts, 'ResultPath').map(textOf)[0]?.text ?? rules.resultPath, namespace)

  const read = new Settings(position)
  const given = mark?.arguments.find((argument) => typeof argument !== 'string') ?? undefined
  const own = read.action(name, read.fields(given, '@Action', actionSettings))
  const hierarchy = hierarchyOf(facts)
  const everyMark = [...hierarchy.toReversed().flatMap(({ marks }) => marks), ...(method?.marks ?? [])]
  const codes = resultCodesOf(method)
  const fromViews = resultsFromViews(views, folder, name, codes, position)
  const declared = [...named(everyMark, 'Result').map(readResult), ...own.results].map((result) =>
    completeResult(result, folder, rules),
  )
  const references = [...nearestMarks(facts, 'InterceptorRef'), ...named(method?.marks, 'InterceptorRef')].map(
    ({ arguments: [name, params], position }) => new Settings(position).reference({ name, params }),
  )
  const allowed = named(everyMark, 'AllowedMethods').flatMap((one) =>
    new Settings(one.position).texts(one.arguments, '@AllowedMethods'),
  )
  return {
    javaPackage: javaPackageOf(facts.qualifiedName),
    parent: nearestMarks(facts, 'ParentPackage').map(textOf)[0] ?? rules.parentPackage,
    namespace,
    codes,
    action: {
      ...own,
      className: { text: facts.qualifiedName, position },
      method: method && method.name !== 'execute' ? { text: method.name, position } : undefined,
      interceptors: [...references, ...own.interceptors],
      results: [
        ...lastOfEachCode([...fromViews.filter(({ isFallback }) => !isFallback), ...declared]),
        ...fromViews.filter(({ isFallback }) => isFallback),
      ],
      exceptionMappings: [...own.exceptionMappings, ...named(everyMark, 'ExceptionMapping').reverse().map(readMapping)],
      allowedMethods: allowed.length > 0 ? allowed : undefined,
    },
  }
}

function hierarchyOf(facts: ClassFacts): ClassFacts[] {
  return facts.base ? [facts, ...hierarchyOf(facts.base)] : [facts]
}

/** Those of the class, or else of the nearest base class that has any. */
function nearestMarks(facts: ClassFacts, name: string): Mark[] {
  return (
    hierarchyOf(facts)
      .map(({ marks }) => named(marks, name))
      .find((marks) => marks.length > 0) ?? []
  )
}

function readResult({ arguments: [options], position }: Mark): ResultDeclaration {
  const read = new Settings(position)
  const fields = read.fields(options, '@Result', [...resultSettings, 'name'])
  return read.result(fields.name ?? 'success', fields)
}

function readMapping({ arguments: [options], position }: Mark): ExceptionMapping {
  const read = new Settings(position)
  const { exception, result } = read.fields(options, '@ExceptionMapping', ['exception', 'result'])
  return { exception: read.text(exception, '"exception"'), result: read.text(result, '"result"') }
}
