import { error, warning } from '../diagnostic.js'

export const invalidSessionSetting = error(
  'invalid_session_setting',
  'A constant of the HTTP session has a value that it cannot take.',
  (name: string, value: string, expected: string) => ({
    message: `"${value}" is not a value for ${name}.`,
    fix: `Give ${expected}.`,
  }),
)

export const unstorableSessionValue = warning(
  'unstorable_session_value',
  'SessionData declares a value that no session can store.',
  (key: string, obstacle: string) => ({
    message: `The session cannot store "${key}", because its type holds ${obstacle}.`,
    fix: 'Store plain data, or give the class toJSON() and a static fromJSON().',
  }),
)

export const unusableScopedModel = warning(
  'unusable_scoped_model',
  'The scopedModelDriven interceptor has no class to make the model from.',
  (problem: string, fix: string) => ({ message: `The scoped model cannot be made: ${problem}.`, fix }),
)

export const unknownScopedProperty = warning(
  'unknown_scoped_property',
  'The scope interceptor names a property that the action and its model do not have.',
  (name: string, className: string, fix: string) => ({
    message: `The scope interceptor cannot keep "${name}": ${className} has no such property to read and write.`,
    fix,
  }),
)
