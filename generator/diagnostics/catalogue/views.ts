import { warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const invalidJsp = warning(
  'invalid_jsp',
  'A JSP breaks the rules of its syntax.',
  (message: string, fix: string) => ({ message, fix }),
)

export const javaInView = warning(
  'java_in_view',
  'A JSP holds Java other than the idioms that compile.',
  (source: string, fix: string) => {
    const [line = ''] = source.split(/[\r\n]/, 1)
    return { message: `This Java cannot be compiled: ${line.length > 60 ? `${line.slice(0, 57)}...` : line}`, fix }
  },
)

export const unknownTagLibrary = warning(
  'unknown_tag_library',
  'A view uses a tag of a library that nothing implements.',
  (tag: string, uri: string) => ({
    message: `<${tag}> is from the library "${uri}", which is not available.`,
    fix: 'Write the tag in TypeScript and register it under that URI, or replace it with a tag file.',
  }),
)

export const unknownTag = warning(
  'unknown_tag',
  'A library has no tag of that name.',
  (prefix: string, name: string, known: readonly string[]) => ({
    message: `The library of the prefix "${prefix}" has no tag "${name}".`,
    fix: suggestion(name, known, 'Replace it with plain HTML, a tag file or a tag written in TypeScript.'),
  }),
)

export const unknownTagAttribute = warning(
  'unknown_tag_attribute',
  'A tag has an attribute that means nothing to it.',
  (tag: string, name: string, known: readonly string[]) => ({
    message: `<${tag}> has no attribute "${name}", so it is ignored.`,
    fix: suggestion(name, known, 'Remove it.'),
  }),
)

export const missingTagAttribute = warning(
  'missing_tag_attribute',
  'A tag lacks an attribute that it needs.',
  (tag: string, name: string) => ({
    message: `<${tag}> needs the attribute "${name}".`,
    fix: `Add ${name}="...".`,
  }),
)

export const computedTagAttribute = warning(
  'computed_tag_attribute',
  'An attribute that the build must know is an expression.',
  (tag: string, name: string) => ({
    message: `The "${name}" of <${tag}> is computed, but the build has to know it.`,
    fix: 'Write it as plain text. To choose among several, put one tag in each branch of a condition.',
  }),
)

export const invalidTagAttribute = warning(
  'invalid_tag_attribute',
  'An attribute has a value that its tag cannot use.',
  (tag: string, name: string, wanted: string) => ({
    message: `The "${name}" of <${tag}> is not one that it can use.`,
    fix: `Give it ${wanted}.`,
  }),
)

export const misplacedTag = warning(
  'misplaced_tag',
  'A tag stands outside the tag that gives it meaning.',
  (tag: string, place: string) => ({
    message: `<${tag}> means nothing here.`,
    fix: `Put it ${place}, in the same file.`,
  }),
)

export const missingInclude = warning(
  'missing_include',
  'A view includes a file that does not exist.',
  (path: string, known: Iterable<string>) => ({
    message: `There is no ${path} in the web root.`,
    fix: suggestion(
      path,
      known,
      'Add the file, or correct the path. Without a leading slash it starts at the including file.',
    ),
  }),
)

export const includeLoop = warning(
  'include_loop',
  'Include directives lead back to their own file.',
  (paths: readonly string[]) => ({
    message: `These files include each other without end: ${paths.join(' -> ')}.`,
    fix: 'Remove one of the directives. For a recursion that ends, use <jsp:include> inside a condition.',
  }),
)

export const includeTooDeep = warning('view_too_deep', 'Views include each other too deeply.', (limit: number) => ({
  message: `Views are included more than ${limit} deep here.`,
  fix: 'Flatten the includes, or raise gusset.limits.includeDepth.',
}))

export const unknownViewClass = warning(
  'unknown_view_class',
  'A tag names a class that does not exist.',
  (tag: string, name: string, known: readonly string[]) => ({
    message: `<${tag}> names the class "${name}", which is not in the sources.`,
    fix: suggestion(name, known, 'Port the class, or give the action a property for what the view needs.'),
  }),
)

export const unknownBeanParam = warning(
  'unknown_bean_param',
  'A view sets a property that its bean does not have.',
  (owner: string, name: string, known: Iterable<string>) => ({
    message: `${owner} has no writable property "${name}".`,
    fix: suggestion(name, known, 'Add the property, or remove the tag that sets it.'),
  }),
)

export const unknownTilesDefinition = warning(
  'unknown_tiles_definition',
  'No Tiles definition has that name.',
  (name: string, known: Iterable<string>) => ({
    message: `There is no Tiles definition "${name}".`,
    fix: suggestion(name, known, 'Define it in /WEB-INF/tiles.xml.'),
  }),
)

export const invalidTilesDefinition = warning(
  'invalid_tiles_definition',
  'A Tiles definition cannot be rendered.',
  (message: string, fix: string) => ({ message, fix }),
)

export const missingTilesAttribute = warning(
  'missing_tiles_attribute',
  'A template inserts an attribute that its definition does not put.',
  (name: string, definition: string, known: Iterable<string>) => ({
    message: `The Tiles definition "${definition}" has no attribute "${name}".`,
    fix: suggestion(name, known, 'Put the attribute in the definition, or add ignore="true" to the tag.'),
  }),
)
