import type { ClassFacts, Mark, MethodFact } from '../../classes/facts.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { ActionDeclaration, InterceptorReference, ResultDeclaration } from '../declarations.js'
import type { ExceptionMapping } from '../model.js'
import { actionSettings, resultSettings, Settings } from '../settings.js'

/** Those that may also stand on a method, beside its `@Action`. */
export const actionMarks = ['Result', 'InterceptorRef', 'ExceptionMapping']
export const classMarks = [
  ...actionMarks,
  'Namespace',
  'ParentPackage',
  'ResultPath',
  'AllowedMethods',
  'DefaultInterceptorRef',
]

export function named(marks: readonly Mark[], name: string): Mark[] {
  return marks.filter((mark) => mark.name === name)
}

export function hasActionMark({ marks, shape }: ClassFacts): boolean {
  return [{ marks }, ...shape.methods.values()].some((member) => named(member.marks, 'Action').length > 0)
}

/** The name that an `@Action` gives, if it gives one. */
export function givenName(mark: Mark | undefined): string | undefined {
  return typeof mark?.arguments[0] === 'string' ? mark.arguments[0] : undefined
}

/** The arguments of `@Namespace` and the like, on the class or else on the nearest base class that has it. */
export function inheritedTexts(facts: ClassFacts, name: string): Located[] {
  return nearest(facts, name).map(({ arguments: [value], position }) => new Settings(position).text(value, `@${name}`))
}

/** All that the decorators say of one action. Of its results, a later one overrides an earlier one. */
export function markedAction(
  name: string,
  facts: ClassFacts,
  method: MethodFact | undefined,
  mark: Mark | undefined,
): ActionDeclaration {
  const { position } = mark ?? facts
  const read = new Settings(position)
  const given = mark?.arguments.find((argument) => typeof argument !== 'string') ?? undefined
  const own = read.action(name, read.fields(given, '@Action', actionSettings))
  const onMethod = method?.marks ?? []
  const all = [...facts.lineageMarks.toReversed().flat(), ...onMethod]
  const references = [...nearest(facts, 'InterceptorRef'), ...named(onMethod, 'InterceptorRef')].map(readReference)
  const interceptors = [...references, ...own.interceptors]
  const allowed = named(all, 'AllowedMethods').flatMap((one) =>
    new Settings(one.position).texts(one.arguments, '@AllowedMethods'),
  )
  return {
    ...own,
    className: { text: facts.qualifiedName, position },
    method: method && method.name !== 'execute' ? { text: method.name, position } : undefined,
    interceptors: interceptors.length > 0 ? interceptors : nearest(facts, 'DefaultInterceptorRef').map(readReference),
    results: [...named(all, 'Result').map(readResult), ...own.results],
    exceptionMappings: [...own.exceptionMappings, ...named(all, 'ExceptionMapping').reverse().map(readMapping)],
    allowedMethods: allowed.length > 0 ? allowed : undefined,
  }
}

function nearest({ lineageMarks }: ClassFacts, name: string): Mark[] {
  return lineageMarks.map((marks) => named(marks, name)).find((marks) => marks.length > 0) ?? []
}

function readReference({ arguments: [name, params], position }: Mark): InterceptorReference {
  return new Settings(position).reference({ name, params })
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
