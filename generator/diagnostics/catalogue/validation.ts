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

export const missingRoles = warning(
  'missing_roles',
  'An action lists the roles interceptor and names no role.',
  () => ({
    message: 'The roles interceptor names no role here, so this action refuses every request.',
    fix: 'Give it the param "allowedRoles" or "disallowedRoles".',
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

export const markWithoutInterceptor = warning(
  'mark_without_interceptor',
  'A decorator such as @HttpPost is on an action whose stack lacks the interceptor that reads it.',
  (mark: string, action: string, interceptor: string) => ({
    message: `@${mark} does nothing for the action "${action}", whose stack has no "${interceptor}" interceptor.`,
    fix: `Add <interceptor-ref name="${interceptor}"/> to the stack.`,
  }),
)

export const unreadableValidationFile = warning(
  'unreadable_validation_file',
  'A validation file is malformed, so the actions that it covers fail.',
  (message: string, fix: string) => ({ message, fix }),
)

export const orphanValidationFile = warning(
  'orphan_validation_file',
  'A validation file has no class of its name beside it.',
  (className: string, classes: Iterable<string>) => ({
    message: `There is no class ${className}, so these rules never run.`,
    fix: suggestion(className, classes, 'Name and place the file like its class, or delete it.'),
  }),
)

export const unknownValidationAlias = warning(
  'unknown_validation_alias',
  'The alias in the name of a validation file is neither an action nor the context of a visitor.',
  (alias: string, actions: Iterable<string>) => ({
    message: `No action is called "${alias}", so these rules never run.`,
    fix: suggestion(alias, actions, 'Put the name of the action in the name of the file, not that of its method.'),
  }),
)

export const incompleteValidatorDefinition = error(
  'incomplete_validator_definition',
  'An entry of validators.xml lacks its name or its class.',
  () => ({
    message: 'This entry does not define a validator.',
    fix: 'Write <validator name="..." class="..."/>.',
  }),
)

export const unknownValidator = warning(
  'unknown_validator',
  'A rule has a type that is neither bundled nor in validators.xml.',
  (type: string, types: Iterable<string>) => ({
    message: `There is no validator "${type}".`,
    fix: suggestion(type, types, 'Declare it in validators.xml, at the top of a source folder.'),
  }),
)

export const unknownValidatorParam = warning(
  'unknown_validator_param',
  'A rule has a param that its validator does not take.',
  (type: string, param: string, params: readonly string[]) => ({
    message: `The validator "${type}" has no param "${param}".`,
    fix: suggestion(param, params, params.length > 0 ? `It takes ${params.join(', ')}.` : 'Remove it.'),
  }),
)

export const missingValidatorParam = warning(
  'missing_validator_param',
  'A rule lacks its field name, pattern or expression.',
  (type: string, param: string) => ({
    message: `The validator "${type}" needs the param "${param}".`,
    fix: `Add <param name="${param}">.`,
  }),
)

export const badValidatorParam = warning(
  'bad_validator_param',
  'A bound, pattern or flag of a rule cannot be read.',
  (param: string, value: string, expected: string) => ({
    message: `The param "${param}" cannot be "${value}".`,
    fix: `Give it ${expected}.`,
  }),
)

export const unknownValidatedField = warning(
  'unknown_validated_field',
  'A rule or a schema names a field that the class does not have.',
  (field: string, owner: string, fields: Iterable<string>) => ({
    message: `${owner} has no readable field "${field}", so it is validated as missing.`,
    fix: suggestion(field, fields, 'Add a public field or getter, or remove the rule.'),
  }),
)

export const unfitField = warning(
  'unfit_validated_field',
  'A validator cannot check a field of this type.',
  (type: string, field: string, wanted: string) => ({
    message: `The validator "${type}" cannot check ${field}, which is not ${wanted}.`,
    fix: 'Change the type of the field, or use another validator.',
  }),
)

export const nothingToVisit = warning(
  'nothing_to_visit',
  'A visitor leads to a type that has no validation file.',
  (field: string, file: string) => ({
    message: `The visitor finds no rules for "${field}".`,
    fix: `Add ${file}, or remove the visitor.`,
  }),
)

export const missingRuleMessage = warning(
  'missing_rule_message',
  'No bundle has the key of a message that has no text of its own.',
  (key: string) => ({
    message: `No bundle has the key "${key}", so the key itself is shown.`,
    fix: 'Add it to a bundle, or put a default text inside <message>.',
  }),
)

export const nowhereForErrors = warning(
  'nowhere_for_errors',
  'An action has validation rules but cannot hold errors.',
  (className: string) => ({
    message: `${className} has validation rules but nowhere to keep their errors.`,
    fix: 'Have it extend ActionSupport, or implement ValidationAware.',
  }),
)

export const unansweredConversion = note(
  'unanswered_conversion',
  'An action has a parameter that can fail to convert, and no `input` result for when it does.',
  (action: string, resultCode: string) => ({
    message: `The action "${action}" ends in "${resultCode}" if a parameter does not convert, and no result has that name.`,
    fix: `Add <result name="${resultCode}">, or such a request gets 500. For an API: <result name="${resultCode}" type="httpheader">400</result>.`,
  }),
)

export const undeclaredRole = note(
  'undeclared_role',
  'An action has the method of an interface such as Preparable, and does not say that it implements it.',
  (className: string, method: string, role: string) => ({
    message: `No interceptor calls ${className}.${method}(), because the class does not implement ${role}.`,
    fix: `If one should, add "implements ${role}".`,
  }),
)
