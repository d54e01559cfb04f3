import { describePosition, type Located, note, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const unknownConstant = warning(
  'unknown_constant',
  'A `struts.`, `webwork.` or `gusset.` constant has a name that is not known.',
  (name: string, known: Iterable<string>) => ({
    message: `There is no constant "${name}", so it has no effect.`,
    fix: suggestion(name, known, 'Remove it, or see the list of constants in the manual.'),
  }),
)

export const ignoredConstant = note(
  'ignored_constant',
  'A constant of Struts has no meaning in Gusset.',
  (name: string, reason: string) => ({ message: `"${name}" is ignored: ${reason}.`, fix: 'It can be removed.' }),
)

export const invalidConstant = warning(
  'invalid_constant',
  'A constant’s value is not of the kind that it takes, so the default is used.',
  (name: string, value: string, expected: string) => ({
    message: `"${name}" takes ${expected}, not "${value}". Its default is used.`,
    fix: value.endsWith(';') ? 'Remove the ";", which is read as a part of the value.' : `Give it ${expected}.`,
  }),
)

export const constantPlaceholder = warning(
  'constant_placeholder',
  'A constant holds a placeholder that a Java build or the environment was to fill.',
  (name: string, placeholder: string, fallback: string | undefined) => ({
    message: `"${name}" holds the placeholder ${placeholder}, which the build does not fill. ${
      fallback === undefined ? 'This setting is ignored.' : `"${fallback}" is used.`
    }`,
    fix: 'Write the value here, or set the constant in a config provider, which can read the environment.',
  }),
)

export const conflictingConstant = warning(
  'conflicting_constant',
  'The XML files give one constant two values; the one loaded last counts.',
  (name: string, earlier: Located) => ({
    message: `"${name}" is also set to "${earlier.text}" at ${describePosition(earlier.position)}. This value replaces it.`,
    fix: 'Remove one of the two.',
  }),
)
