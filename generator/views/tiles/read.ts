import { posix } from 'node:path'
import { parseXml, type XmlElement } from '../../config/xml.js'
import { invalidTilesDefinition } from '../../diagnostics/catalogue/views.js'
import type { Located } from '../../diagnostics/diagnostic.js'
import type { Build } from '../../link/build.js'
import { sameItems } from '../../memory/alike.js'
import { contextParameter } from '../jsp/web-settings.js'
import type { Content, Definition, Tile } from './model.js'

/** In the order of their files. */
export function readDefinitions(build: Build): Definition[] {
  const files = build.memory.ask(() => definitionFiles(build), sameItems)
  return files.flatMap((file) => {
    const root = build.files.parse(file, parseXml, build.report)?.root
    if (root?.name !== 'tiles-definitions' && root?.name !== 'component-definitions') return []
    const general = file.replace(/_[a-z]{2}(_[A-Z]{2})?\.xml$/, '.xml')
    if (general === file || !files.includes(general))
      return root.children.filter(({ name }) => name === 'definition').map(definitionOf)
    const message = `Definitions for one locale are not used: every locale gets those of ${posix.basename(general)}.`
    build.report(
      invalidTilesDefinition(root.position, message, 'Put what differs in message bundles, and remove this file.'),
    )
    return []
  })
}

/** Those that web.xml names, or else every `tiles*.xml` below WEB-INF and in the source roots. */
function definitionFiles(build: Build): string[] {
  const webFiles = build.files.webFiles()
  const resources = build.files.resources()
  const named = contextParameter(build, /definitions[-_]config$|^tilesDefinitions$/i)
    .flatMap(({ text }) => text.split(/[\s,]+/).filter(Boolean))
    .map((path) => webFiles.get(path) ?? resources.get(path.replace(/^(classpath\*?:|\/WEB-INF\/classes)?\/?/, '')))
  const listed = named.filter((file) => file !== undefined)
  if (listed.length > 0 && listed.length === named.length) return listed
  const candidates = [...resources, ...[...webFiles].filter(([path]) => /^\/WEB-INF\/(?!classes\/)/.test(path))]
  const usual = candidates.filter(([path]) => /(^|\/)tiles[^/]*\.xml$/.test(path)).map(([, file]) => file)
  return [...new Set([...usual, ...listed])]
}

function definitionOf({ attributes, children, position }: XmlElement): Definition {
  const first = (...names: string[]): Located | undefined =>
    names.map((name) => attributes.get(name)).find((value) => value?.text)
  const puts = children.filter(({ name }) => name.startsWith('put'))
  const guards = puts.map((put) => put.attributes.get('role')).filter((role) => role?.text)
  return {
    name: attributes.get('name')?.text ?? '',
    template: first('template', 'path', 'page'),
    parent: first('extends'),
    tiles: Object.fromEntries(puts.map((put) => [put.attributes.get('name')?.text ?? '', tileOf(put)])),
    unsupported: first('preparer', 'role', 'templateExpression') ?? guards[0],
    position,
  }
}

function tileOf(element: XmlElement): Tile {
  const { attributes, position } = element
  return {
    type: attributes.get('type')?.text,
    content: contentOf(element),
    cascades: attributes.get('cascade')?.text === 'true',
    position,
  }
}

function contentOf({ name, attributes, children, text }: XmlElement): Content {
  if (/list/i.test(name))
    return { kind: 'list', items: children.map(tileOf), inherits: attributes.get('inherit')?.text === 'true' }
  const nested = children.find((child) => child.name === 'definition')
  if (nested) return { kind: 'definition', definition: definitionOf(nested) }
  const value = attributes.get('value') ?? attributes.get('content')
  const expression = attributes.get('expression')
  return expression && !value
    ? { kind: 'expression', source: expression }
    : { kind: 'text', text: (value ?? text).text }
}
