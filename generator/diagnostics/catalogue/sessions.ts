import { error, warning } from '../diagnostic.js'

export const invalidSessionSetting = error(
  'invalid_session_setting',
  'A constant of the HTTP session, or a param of an interceptor that keeps state, has a value that it cannot take.',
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
