import { posix } from 'node:path'
import type { ClassFacts, Mark, MethodFact } from '../../classes/facts.js'
import { unmappedMark } from '../../diagnostics/catalogue/sources.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import type { ActionDeclaration } from '../declarations.js'
import { actionMarks, givenName, inheritedTexts, markedAction, named } from './marks.js'
import { completeResult, lastOfEachCode, resultCodesOf, resultsFromViews } from './results.js'
import { javaPackageOf, type Rules } from './rules.js'
import type { ViewIndex } from './view-index.js'

/** An action, and what decides its package. */
export interface Placed {
  readonly javaPackage: string
  readonly parent: Located
  readonly namespace: string
  readonly action: ActionDeclaration
  /** The result codes that it is seen to end in. */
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

/** Throws an `InvalidOption` if a decorator's arguments are wrong. */
export function actionsOf(facts: ClassFacts, scan: Scan): Placed[] {
  const mappings = mappingsOf(facts, scan.rules)
  for (const method of facts.shape.methods.values()) {
    if (mappings.some((mapping) => mapping.method === method)) continue
    for (const { name, position } of method.marks) {
      if (actionMarks.includes(name)) scan.report(unmappedMark(position, name, method.name))
    }
  }
  const marked = inheritedTexts(facts, 'Namespace').map(({ text }) => text)
  const namespaces = marked.length > 0 ? marked : [scan.rules.namespace(facts.qualifiedName)]
  const placed = namespaces.flatMap((namespace) => mappings.map((mapping) => place(facts, mapping, namespace, scan)))
  // A name with a slash gives the same action whichever of several namespaces it is read in.
  const key = ({ namespace, action }: Placed): string => JSON.stringify([namespace, action.name, action.method?.text])
  return [...new Map(placed.map((one) => [key(one), one])).values()]
}

function mappingsOf({ name, shape, marks }: ClassFacts, rules: Rules): Mapping[] {
  const execute = shape.methods.get('execute')
  const onClass = named(marks, 'Action').map((mark) => ({ method: execute, mark }))
  const onMethods = [...shape.methods.values()].flatMap((method) =>
    named(method.marks, 'Action').map((mark) => ({ method, mark })),
  )
  const ownName = rules.actionName(name)
  const isTaken =
    onClass.length > 0 ||
    onMethods.some(({ method, mark }) => method === execute || (givenName(mark) ?? ownName) === ownName)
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
  const path = givenName(mark) ?? rules.actionName(facts.name)
  const slash = allowsSlashes ? -1 : path.lastIndexOf('/')
  const namespace =
    slash < 0 ? classNamespace : posix.resolve('/', classNamespace, path.slice(0, slash + 1)).replace(/^\/$/, '')
  const folder = posix.join('/', inheritedTexts(facts, 'ResultPath')[0]?.text ?? rules.resultPath, namespace)

  const action = markedAction(path.slice(slash + 1), facts, method, mark)
  const codes = [...new Set([...resultCodesOf(method), ...action.exceptionMappings.map(({ result }) => result.text)])]
  const fromViews = resultsFromViews(views, folder, action.name, codes, action.position)
  const declared = action.results.map((result) => completeResult(result, folder, rules))
  const results = [
    ...lastOfEachCode([...fromViews.filter(({ isFallback }) => !isFallback), ...declared]),
    ...fromViews.filter(({ isFallback }) => isFallback),
  ]
  return {
    javaPackage: javaPackageOf(facts.qualifiedName),
    parent: inheritedTexts(facts, 'ParentPackage')[0] ?? rules.parentPackage,
    namespace,
    codes,
    action: { ...action, results },
  }
}
