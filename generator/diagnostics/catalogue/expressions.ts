import { warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const expressionSyntax = warning(
  'expression_syntax',
  'An OGNL or EL expression cannot be parsed.',
  (problem: string) => ({
    message: problem,
    fix: 'Correct the expression. Until then a request that reaches it fails.',
  }),
)

export const expressionTooDeep = warning(
  'expression_too_deep',
  'An expression nests more deeply than the limit.',
  (limit: number) => ({
    message: `This expression nests more than ${limit} levels deep.`,
    fix: 'Move some of it into a method of the action, or raise the constant gusset.limits.expressionDepth.',
  }),
)

export const unsupportedExpression = warning(
  'unsupported_expression',
  'An expression is well formed, but asks for something that cannot be compiled.',
  (message: string, fix: string) => ({ message, fix }),
)

export const unknownName = warning(
  'unknown_name',
  'An expression uses a name that is not on the value stack, in a variable or in a scope.',
  (name: string, candidates: Iterable<string>) => ({
    message: `Nothing here is called "${name}".`,
    fix: suggestion(name, candidates, 'Add a public member of that name to the action, or set the variable first.'),
  }),
)

export const unknownMember = warning(
  'unknown_member',
  'An expression uses a property, method or constant that the type does not have.',
  (owner: string, sort: string, name: string, candidates: Iterable<string>) => ({
    message: `${owner} has no ${sort} "${name}".`,
    fix: suggestion(name, candidates, 'Check the name, and that the member is public.'),
  }),
)

export const unknownExpressionClass = warning(
  'unknown_expression_class',
  'An expression names a class that the application does not export.',
  (name: string, candidates: Iterable<string>) => ({
    message: `There is no class "${name}".`,
    fix: suggestion(name, candidates, 'Export it from a source root, or move the code into a method of the action.'),
  }),
)

export const wrongArgumentCount = warning(
  'wrong_argument_count',
  'An expression calls a method with too few or too many arguments.',
  (name: string, given: number) => ({
    message: `"${name}" cannot be called with ${given} argument${given === 1 ? '' : 's'}.`,
    fix: 'Pass the arguments that it declares.',
  }),
)

export const promiseInExpression = warning(
  'promise_in_expression',
  'An expression uses a member that gives a promise.',
  (name: string) => ({
    message: `"${name}" gives a promise, and an expression does not wait.`,
    fix: 'Await it in the action, and keep the result in a field.',
  }),
)

export const missingMessage = warning(
  'missing_message',
  'A literal message key is in no bundle.',
  (key: string, keys: Iterable<string>) => ({
    message: `No bundle has the key "${key}".`,
    fix: suggestion(key, keys, 'Add it to a bundle of the action, of its package, or of struts.custom.i18n.resources.'),
  }),
)

export const missingBundle = warning(
  'missing_bundle',
  'A message bundle is named, but has no file.',
  (name: string, names: Iterable<string>) => ({
    message: `There is no bundle "${name}".`,
    fix: suggestion(name, names, `Put ${name.replaceAll('.', '/')}.properties in a source root.`),
  }),
)

export const invalidFormat = warning(
  'invalid_format',
  'A message, date or number pattern is malformed.',
  (pattern: string, problem: string) => ({
    message: `The pattern "${pattern}" ${problem}.`,
    fix: 'Correct it. Text in apostrophes is printed as it stands.',
  }),
)

export const invalidLocale = warning(
  'invalid_locale',
  'The configuration names a locale, or a place to keep one, that does not exist.',
  (text: string, expected: string) => ({ message: `"${text}" is ignored.`, fix: `Write ${expected}.` }),
)
