import { describePosition, error, note, type Position, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const noConfiguration = error(
  'no_configuration',
  'There is no struts.xml, xwork.xml or config provider, and no action is found by convention.',
  (sourceRoots: readonly string[], skippedClasses: boolean) => ({
    message: `There is no struts.xml, xwork.xml or gusset.config.ts in ${sourceRoots.join(' or ')}.`,
    fix: skippedClasses
      ? 'Name the file with --config or its folder with --source. To list the actions that convention finds, leave out --config-only.'
      : 'Add one, name the file with --config or its folder with --source, or start afresh with "gusset init".',
  }),
)

export const missingConfigFile = error(
  'missing_config_file',
  'A file named by `--config` or by web.xml does not exist.',
  (name: string, files: Iterable<string>) => ({
    message: `The configuration file "${name}" does not exist.`,
    fix: suggestion(name, files, 'Create it, or correct its name.'),
  }),
)

export const missingConfigInclude = warning(
  'missing_config_include',
  'An included file does not exist, or a wildcard matches none.',
  (name: string, files: Iterable<string>) => ({
    message: `No file in the source roots matches "${name}", so nothing is included.`,
    fix: suggestion(name, files, 'Give its path from a source root, or remove the reference.'),
  }),
)

export const includeCycle = warning(
  'include_cycle',
  'Files include each other; each is read once.',
  (files: readonly string[]) => ({
    message: `These files include each other: ${files.join(' -> ')}.`,
    fix: 'Remove this include. Each file is read only once.',
  }),
)

export const doctypeMismatch = note(
  'doctype_mismatch',
  'The public id and the URL of the DOCTYPE name different dialects; the public id counts.',
  (byId: string, byUrl: string) => ({
    message: `The DOCTYPE’s public id selects the ${byId} defaults and its URL those of ${byUrl}. The public id counts.`,
    fix: 'Name the same version in both.',
  }),
)

export const unexpectedElement = error(
  'unexpected_element',
  'An element is not one that may stand there.',
  (name: string, parent: string | undefined, allowed: readonly string[]) => ({
    message: `<${name}> cannot ${parent ? `stand in <${parent}>` : 'be the root of this file'}.`,
    fix: suggestion(name, allowed, allowed.length > 0 ? `Use one of: ${allowed.join(', ')}.` : 'Remove it.'),
  }),
)

export const unexpectedAttribute = error(
  'unexpected_attribute',
  'An element has an attribute that it does not take.',
  (name: string, element: string, allowed: readonly string[]) => ({
    message: `<${element}> has no attribute "${name}".`,
    fix: suggestion(name, allowed, allowed.length > 0 ? `Use one of: ${allowed.join(', ')}.` : 'Remove it.'),
  }),
)

export const unexpectedText = warning(
  'unexpected_text',
  'There is text in an element that takes none.',
  (element: string) => ({
    message: `<${element}> takes no text, so this has no effect.`,
    fix: 'Remove it, or put it in the element or attribute that was meant.',
  }),
)

export const attributeRequired = error(
  'attribute_required',
  'An element of the configuration lacks an attribute that it needs.',
  (name: string, element: string) => ({
    message: `<${element}> needs the attribute "${name}".`,
    fix: `Add ${name}="...".`,
  }),
)

export const invalidFlagAttribute = warning(
  'invalid_flag_attribute',
  'An attribute that takes true or false has another value, which counts as false.',
  (name: string, value: string) => ({
    message: `"${name}" takes true or false. "${value}" counts as false.`,
    fix: 'Write true or false.',
  }),
)

export const duplicateDefinition = warning(
  'duplicate_definition',
  'A result, param, interceptor, stack, result type or default is given twice in one place; only one counts.',
  (what: string, other: Position) => ({
    message: `${what} is also given at ${describePosition(other)}. This one counts.`,
    fix: 'Remove or rename one of the two.',
  }),
)

export const beanSelectionIgnored = note(
  'bean_selection_ignored',
  '`<bean-selection>` chooses among Java classes inside Struts, and has no effect.',
  () => ({
    message: '<bean-selection> is ignored: it names Java code that wires Struts itself.',
    fix: 'It can be removed.',
  }),
)
