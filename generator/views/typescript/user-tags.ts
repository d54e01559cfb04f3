import { awaitedIf, type Code, code, list, object } from '../../../templates/code.js'
import type { ExportFacts, PropertyFact, Signature } from '../../classes/facts.js'
import { invalidTagLibrary, unexpectedTagBody } from '../../diagnostics/catalogue/forms.js'
import { asMarkup } from '../../expressions/markup.js'
import { type Build, perBuild } from '../../link/build.js'
import type { LibraryFinder, Tag, TagLibrary } from '../tags/tag.js'
import { acceptsContext } from './describe.js'
import { checkLinks, noteHelpers } from './helper-uses.js'
import { attributeValue } from './tag-attributes.js'

/** A `.tags.ts` module in a source root exports its `uri`, and a function for each tag. */
export const findUserLibrary: LibraryFinder = (uri, build) => build.memory.ask(() => libraries(build).get(uri.text))

const libraries = perBuild((build) => {
  const found = new Map<string, TagLibrary['tags']>()
  for (const [, file] of build.files.resources().where((name) => name.endsWith('.tags.ts'))) {
    const exports = build.classes.exportsOf(file)
    const declared = exports.get('uri')
    const position = declared?.position ?? { file, line: 1, column: 1 }
    const [uri, another] = declared?.type.kind === 'enum' ? declared.type.members : []
    if (!uri || another) build.report(invalidTagLibrary(position, `${file} exports no constant "uri"`))
    else if (found.has(uri.name)) build.report(invalidTagLibrary(position, `Another module has the URI "${uri.name}"`))
    else found.set(uri.name, tagsOf(build, exports))
  }
  return found
})

function tagsOf(build: Build, exports: ReadonlyMap<string, ExportFacts>): TagLibrary['tags'] {
  const tags: Record<string, Tag> = Object.create(null)
  for (const [name, facts] of exports) {
    if (!facts.signature) continue
    const [attributes, context, third] = facts.signature.parameters
    const fits = (!attributes || attributes.type.kind === 'object') && (!context || acceptsContext(context.type))
    if (fits && (!third || third.optional)) tags[name] = tagFor(facts, facts.signature)
    else build.report(invalidTagLibrary(facts.position, `The parameters of "${name}" are not those of a tag`))
  }
  return tags
}

function tagFor({ reference, position }: ExportFacts, { parameters, returns, isAsync }: Signature): Tag {
  const type = parameters[0]?.type
  const declared: readonly PropertyFact[] = type?.kind === 'object' ? [...type.shape.properties.values()] : []
  const attributes = declared.filter(({ name }) => name !== 'body')
  return {
    attributes: attributes.map(({ name }) => name),
    required: attributes.filter(({ optional }) => !optional).map(({ name }) => name),
    sets: () => [],
    compile(use, page) {
      noteHelpers(page.build)
      checkLinks(page, position.file)
      const entries: Record<string, Code | undefined> = {}
      for (const attribute of attributes) entries[attribute.name] = attributeValue(use, page, attribute)
      const body = declared.find(({ name }) => name === 'body')
      if (body && (use.hasBody || !body.optional)) entries.body = asMarkup(use.body().markup.code).code
      else if (use.hasBody) page.fail(unexpectedTagBody(use.position, use.node.name))
      const call = code`${reference}(${list([object(entries), code`context`].slice(0, parameters.length))})`
      page.print(page.hold('content', { code: awaitedIf(isAsync, call), type: returns }))
    },
  }
}
