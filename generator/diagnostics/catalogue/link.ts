import { error, type Located, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

const classFix = (name: string, known: Iterable<string>): string =>
  suggestion(
    name,
    known,
    `Export a class ${name.split('.').at(-1)} from ${name.replaceAll('.', '/')}.ts in a source root.`,
  )

export const unknownClass = error(
  'unknown_class',
  'The configuration names a class or a bean that does not exist.',
  (role: string, name: string, known: Iterable<string>) => ({
    message: `There is no class or bean "${name}" for this ${role}.`,
    fix: classFix(name, known),
  }),
)

export const unresolvedAction = warning(
  'unresolved_action',
  'An action names no class or bean, in an application whose object factory looks only when a request comes.',
  (name: string, known: Iterable<string>) => ({
    message: `There is no class or bean "${name}" for this action.`,
    fix: classFix(name, known),
  }),
)

export const unsuitableClass = error(
  'unsuitable_class',
  'A class is abstract, or lacks the method that its role needs.',
  (name: string, role: string, problem: string) => ({
    message: `${name} cannot be this ${role}: ${problem}.`,
    fix: 'Change the class, or name another.',
  }),
)

export const unknownMethod = warning(
  'unknown_method',
  'An action names a method that its class does not have.',
  (className: string, method: string, known: Iterable<string>) => ({
    message: `${className} has no public method "${method}".`,
    fix: suggestion(method, known, `Add ${method}() to the class, or change the action's method.`),
  }),
)

export const unsuitableMethod = warning(
  'unsuitable_method',
  'An action names a method that takes more than the context, or does not return a result.',
  (className: string, method: string, problem: string) => ({
    message: `${className}.${method}() cannot serve a request: ${problem}.`,
    fix: 'An action method takes nothing or the ActionContext, and returns a result code, a Result or nothing.',
  }),
)

export const emptyWildcard = warning(
  'empty_wildcard',
  'No class or method fits a wildcard action.',
  (name: string) => ({
    message: `The action "${name}" serves nothing: no class and method fit it.`,
    fix: 'Check its class and method, and list the methods that requests may choose in <allowed-methods>.',
  }),
)

export const invalidActionPattern = error(
  'invalid_action_pattern',
  'A name with path variables is malformed.',
  (name: string, problem: string) => ({
    message: `"${name}" is not a valid pattern: ${problem}.`,
    fix: 'Write a variable as {name}, or as {name:regex} with the regex pattern matcher.',
  }),
)

export const missingResult = warning(
  'missing_result',
  'An action can end in a result code that nothing maps.',
  (action: string, resultCode: string, reason: string, known: Iterable<string>, trail: readonly Located[]) => ({
    message: `The action "${action}" can end in "${resultCode}" because ${reason}, and no result has that name.`,
    fix: suggestion(resultCode, known, `Add <result name="${resultCode}"> to the action, or to the global results.`),
    trail,
  }),
)

export const unknownException = warning(
  'unknown_exception',
  'An exception mapping or an error page names a class that does not exist, so it catches nothing.',
  (name: string, known: Iterable<string>) => ({
    message: `There is no error class "${name}", so this catches nothing.`,
    fix: classFix(name, known),
  }),
)

export const unknownParam = warning(
  'unknown_param',
  'A `<param>` names nothing that can be set.',
  (owner: string, name: string, known: Iterable<string>) => ({
    message: `${owner} has no param "${name}".`,
    fix: suggestion(name, known, 'Remove the param, or add a public, writable property of that name.'),
  }),
)

export const invalidParam = error(
  'invalid_param',
  'The text of a `<param>` does not convert to the type that it needs.',
  (name: string, text: string, expected: string) => ({
    message: `The param "${name}" has to be ${expected}, but it is "${text}".`,
    fix: 'Change the text, or the type of the property.',
  }),
)

export const unsupportedInterceptor = warning(
  'unsupported_interceptor',
  'An action uses a Struts interceptor that Gusset lacks. Its requests fail; the interceptor is never skipped.',
  (name: string, action: string, trail: readonly Located[]) => ({
    message: `Gusset has no "${name}" interceptor, so requests for the action "${action}" fail.`,
    fix: 'Take it out of the stack, or define an interceptor of your own under that name.',
    trail,
  }),
)

export const unsupportedResult = warning(
  'unsupported_result',
  'A result has a Struts type that Gusset lacks. Requests that end in it fail.',
  (type: string) => ({
    message: `Gusset has no "${type}" result type, so requests that end in this result fail.`,
    fix: 'Use another type, or define a <result-type> of your own under that name.',
  }),
)

export const missingTarget = warning(
  'missing_target',
  'A result does not say where to go.',
  (type: string, param: string) => ({
    message: `This ${type} result has no ${param}.`,
    fix: `Put it in the element's text, or in <param name="${param}">.`,
  }),
)

export const missingView = warning(
  'missing_view',
  'A result or an error page names a view or a file that is not in the web root.',
  (path: string, known: Iterable<string>) => ({
    message: `There is no view, file or action at ${path}.`,
    fix: suggestion(
      path,
      known,
      path.endsWith('.ts')
        ? 'The name of a TypeScript view ends in .view.ts, and its path starts below a source root or the web root.'
        : 'Add the file to the web root, or correct the location.',
    ),
  }),
)

export const unknownAction = warning(
  'unknown_action',
  'A result, a link or a form leads to an action that is not mapped.',
  (name: string, namespace: string, known: Iterable<string>, elsewhere: string | undefined) => ({
    message: `No action "${name}" is mapped in the namespace "${namespace}".`,
    fix:
      elsewhere === undefined
        ? suggestion(name, known, 'Add the action, or correct its name or namespace.')
        : `There is one in "${elsewhere}": name that namespace.`,
  }),
)

export const dynamicMethodOff = warning(
  'dynamic_method_off',
  'A result, a link or a form names a method, but `name!method` is switched off.',
  (name: string, method: string) => ({
    message: `"${name}!${method}" relies on dynamic method invocation, which is off, so the method is not called.`,
    fix: 'Map an action to that method, or set struts.enable.DynamicMethodInvocation to true.',
  }),
)

export const methodNotAllowed = warning(
  'method_not_allowed',
  'A result, a link or a form names a method that requests cannot reach.',
  (name: string, method: string) => ({
    message: `Requests cannot reach the method "${method}" of the action "${name}".`,
    fix: 'Check that the class has it, and list it in <allowed-methods>.',
  }),
)

export const requestDecidesTarget = warning(
  'request_decides_target',
  "A request parameter alone decides a redirect's host or a view's location.",
  (expression: string, what: string) => ({
    message: `The request parameter "${expression}" alone decides ${what}.`,
    fix: 'Start the location with a constant path, or check the value in the action and expose it under another name.',
  }),
)

export const invalidSetting = error(
  'invalid_setting',
  'A constant names a mapper, a pattern matcher, a logger or a context path that Gusset cannot use.',
  (name: string, text: string, expected: string) => ({
    message: `${name} has to be ${expected}, but it is "${text}".`,
    fix: 'Correct the constant, or remove it.',
  }),
)

export const bundleFailed = error('bundle_failed', 'esbuild could not bundle a source file.', (text: string) => ({
  message: text,
  fix: 'Correct the source, or install the package that it imports.',
}))

export const unreachableAction = warning(
  'unreachable_action',
  'An action has a slash in its name, but the mapper reads every slash as part of the namespace.',
  (name: string) => ({
    message: `No URL reaches the action "${name}", because its name has a slash.`,
    fix: 'Set struts.enable.SlashesInActionNames to true and struts.mapper.alwaysSelectFullNamespace to false.',
  }),
)
