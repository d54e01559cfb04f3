import { error, note, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const badInterceptorSetting = error(
  'bad_interceptor_setting',
  'A param of coop, csp or timer has a value that the interceptor cannot use.',
  (name: string, value: string, expected: string) => ({
    message: `The param "${name}" cannot be "${value}".`,
    fix: `Give it ${expected}.`,
  }),
)

export const missingAwareMethod = warning(
  'missing_aware_method',
  'A class declares an *Aware interface and has neither of its methods.',
  (className: string, role: string, method: string) => ({
    message: `${className} implements ${role} but has no public method ${method}().`,
    fix: `Add ${method}(), or remove the interface.`,
  }),
)

export const missingPrincipalProvider = warning(
  'missing_principal_provider',
  'An action needs the roles of a request, and nothing says where they come from.',
  () => ({
    message: 'Nothing tells Gusset who sent a request, so this action refuses every request.',
    fix: 'Write a class that implements PrincipalProvider, and name it in the constant gusset.principalProvider.',
  }),
)

export const unfitHelperClass = warning(
  'unfit_helper_class',
  'A validator, principal provider or CSP settings class is missing, or lacks its method.',
  (className: string, role: string, method: string) => ({
    message: `There is no class or bean "${className}" with a public method ${method}().`,
    fix: `Correct the name, or write the class and have it implement ${role}.`,
  }),
)

export const uncopiedProperty = note(
  'uncopied_property',
  'Two chained actions have a property of one name and different types.',
  (property: string, source: string, target: string) => ({
    message: `The chain interceptor does not copy "${property}" from ${source} to ${target}, because its types differ.`,
    fix: 'Give both the same type, or list the name in the param "excludes".',
  }),
)

export const unknownInputMethod = error(
  'unknown_input_method',
  '@InputConfig names a method that the class does not have.',
  (method: string, className: string, methods: Iterable<string>) => ({
    message: `${className} has no public method ${method}().`,
    fix: suggestion(method, methods, 'Add the method, and have it return a result code.'),
  }),
)
