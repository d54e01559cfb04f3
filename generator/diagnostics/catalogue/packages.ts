import { describePosition, error, type Located, note, type Position, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

/** What helps to explain a name that is not found. */
export interface Lookup {
  readonly candidates: Iterable<string>
  /** A package that has the name, but is not inherited. */
  readonly definedIn?: string | undefined
  /** Included files that could not be read. */
  readonly unreadFiles: readonly string[]
  readonly trail?: readonly Located[]
}

function notFound(
  message: string,
  name: string,
  lookup: Lookup,
  advice: string,
): { message: string; fix: string; trail: readonly Located[] } {
  const { candidates, definedIn, unreadFiles, trail = [] } = lookup
  return {
    message:
      unreadFiles.length > 0 ? `${message} It may be in ${unreadFiles.join(' or ')}, which was not read.` : message,
    fix: definedIn ? `The package "${definedIn}" has it: add that to "extends".` : suggestion(name, candidates, advice),
    trail,
  }
}

export const unknownPackage = error(
  'unknown_package',
  'A package extends one that does not exist.',
  (name: string, lookup: Lookup) =>
    notFound(`There is no package "${name}".`, name, lookup, 'Declare it, or install the plugin that has it.'),
)

export const unknownInterceptor = error(
  'unknown_interceptor',
  'An `interceptor-ref` names no interceptor or stack that its package has.',
  (name: string, packageName: string, lookup: Lookup) =>
    notFound(
      `The package "${packageName}" has no interceptor or stack "${name}".`,
      name,
      lookup,
      'Declare it under <interceptors>.',
    ),
)

export const unknownResultType = error(
  'unknown_result_type',
  'A result has a type that its package lacks.',
  (name: string, packageName: string, lookup: Lookup) =>
    notFound(
      `The package "${packageName}" has no result type "${name}".`,
      name,
      lookup,
      'Declare it under <result-types>.',
    ),
)

export const noDefaultResultType = error(
  'no_default_result_type',
  'A result has no type, and its package has no default.',
  (packageName: string) => ({
    message: `This result has no type, and the package "${packageName}" has no default result type.`,
    fix: 'Add extends="struts-default" to the package.',
  }),
)

export const packageCycle = error('package_cycle', 'Packages extend each other.', (cycle: readonly Located[]) => ({
  message: `These packages extend each other: ${cycle.map(({ text }) => text).join(' -> ')}.`,
  fix: 'Remove one of the links, and move what they share to a package that both extend.',
  trail: cycle.slice(0, -1),
}))

export const stackCycle = error(
  'stack_cycle',
  'Interceptor stacks contain each other.',
  (cycle: readonly Located[]) => ({
    message: `These stacks contain each other: ${cycle.map(({ text }) => text).join(' -> ')}.`,
    fix: 'Remove one of the references.',
    trail: cycle.slice(0, -1),
  }),
)

export const stackTooLarge = error(
  'stack_too_large',
  'A stack holds more than 1,000 interceptors once its stacks are expanded.',
  (name: string, limit: number) => ({
    message: `The stack "${name}" expands to more than ${limit} interceptors.`,
    fix: 'Look for stacks that are listed several times within each other.',
  }),
)

export const finalPackage = error('final_package', 'A package extends one that is final.', (name: string) => ({
  message: `The package "${name}" is final and cannot be extended.`,
  fix: 'Extend another package, or remove final="true".',
}))

export const duplicatePackage = error(
  'duplicate_package',
  'Two packages have one name.',
  (name: string, other: Position) => ({
    message: `There is already a package "${name}", at ${describePosition(other)}.`,
    fix: 'Rename one of them. Packages may share a namespace, but not a name.',
  }),
)

export const replacedPackage = warning(
  'replaced_package',
  'Two WebWork packages have one name; the later replaces the earlier.',
  (name: string, other: Position) => ({
    message: `This replaces the package "${name}" at ${describePosition(other)}, whose actions are not served.`,
    fix: 'Rename or remove one of them.',
  }),
)

export const duplicateAction = warning(
  'duplicate_action',
  'Two actions in a namespace have one name; the later is served.',
  (name: string, namespace: string, other: Position) => ({
    message: `This replaces the action "${name}" of the namespace "${namespace}" at ${describePosition(other)}.`,
    fix: 'Rename or remove one of them.',
  }),
)

export const unreachableNamespace = warning(
  'unreachable_namespace',
  'A namespace lacks its leading slash or has a trailing one, so no URL selects it.',
  (namespace: string) => ({
    message: `No URL selects the namespace "${namespace}".`,
    fix: `Write it as "/${namespace.split('/').filter(Boolean).join('/')}".`,
  }),
)

export const unknownDefaultAction = warning(
  'unknown_default_action',
  'A `default-action-ref` names no action of its namespace.',
  (name: string, namespace: string, actions: Iterable<string>) => ({
    message: `The default action "${name}" is not in the namespace "${namespace}".`,
    fix: suggestion(name, actions, 'Name one of the package’s actions.'),
  }),
)

export const unknownStackParam = warning(
  'unknown_stack_param',
  'A param on a reference to a stack names none of the stack’s interceptors.',
  (param: string, stack: string, candidates: Iterable<string>) => ({
    message: `The param "${param}" names no interceptor of the stack "${stack}", so it has no effect.`,
    fix: suggestion(param, candidates, 'Write it as "interceptor.param".'),
  }),
)

export const stackParamAddsInterceptor = warning(
  'stack_param_adds_interceptor',
  'A param names an interceptor that is not in the stack; as in Struts, that adds it at the end.',
  (name: string, stack: string) => ({
    message: `"${name}" is not in the stack "${stack}". As in Struts, this param adds it at the end.`,
    fix: `Give "${name}" an <interceptor-ref> of its own, or remove the param.`,
  }),
)

export const defaultStackDropped = warning(
  'default_stack_dropped',
  'An `interceptor-ref` replaces the whole default stack, so that parameters are no longer bound.',
  (owner: string, stack: string) => ({
    message: `${owner} runs only the interceptors named here, without "${stack}": no parameter is bound and nothing is validated.`,
    fix: `Add a reference to "${stack}", or to "emptyStack" if that is intended.`,
  }),
)

export const defaultStackHidden = warning(
  'default_stack_hidden',
  'With several parents the last one’s default stack counts, and here it hides the application’s own.',
  (hidden: string, hiddenIn: string, winner: string) => ({
    message: `The default stack comes from "${winner}", the last parent that has one, so "${hidden}" of "${hiddenIn}" does not run.`,
    fix: 'Give this package its own <default-interceptor-ref>.',
  }),
)

export const repeatedInterceptor = note(
  'repeated_interceptor',
  'An interceptor is listed beside a stack that already has it, and runs twice.',
  (name: string, stack: string) => ({
    message: `"${name}" is also in the stack "${stack}", so it runs twice.`,
    fix: `To configure the one in the stack, remove this reference and give the stack params named "${name}.<param>".`,
  }),
)

export const ineffectiveAllowedMethod = warning(
  'ineffective_allowed_method',
  'An allowed method has a wildcard, which strict method invocation does not expand.',
  (entry: string) => ({
    message: `"${entry}" allows no method, because the package has strict method invocation.`,
    fix: 'List the methods, or write a pattern such as "regex:show.*".',
  }),
)

export const chainTooLong = error(
  'chain_too_long',
  'Hundreds of packages or stacks each need one that is declared later.',
  (what: 'packages' | 'stacks', limit: number) => ({
    message: `More than ${limit} ${what} in a row each need one that is declared after it.`,
    fix: 'Declare each before those that name it.',
  }),
)
