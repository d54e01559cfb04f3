import { externalEntity, fileLimitExceeded } from '../../diagnostics/catalogue/files.js'
import type { FileLimits } from '../limits.js'
import type { Prolog } from './doctype.js'
import { type Locate, malformed, XmlFault } from './fault.js'

/** Replaces the references in text that starts at `offset`. */
export type Expand = (text: string, offset: number) => string

const reference = /&(?:([^\s&;<>"']+);)?/g
const predefined: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
)

/** One for each file, because the limit on expansion is the file's. */
export function referenceExpander(entities: Prolog['entities'], locate: Locate, limits: FileLimits): Expand {
  let added = 0

  function resolve(name: string | undefined, offset: number, open: readonly string[]): string {
    const fault = (cause: string, fix?: string): XmlFault => malformed(locate(offset), cause, fix)
    const exceeded = (what: string, limit: keyof FileLimits): XmlFault =>
      new XmlFault(fileLimitExceeded(locate(offset), what, limit, limits[limit]))

    if (name === undefined) throw fault('This "&" starts no reference.', 'Write it as &amp;.')
    const simple = predefined.get(name) ?? character(name)
    if (simple !== undefined) return simple
    if (name.startsWith('#')) throw fault(`&${name}; is not a character that XML allows.`)
    if (!entities.has(name)) {
      throw fault(
        `The entity &${name}; is not declared.`,
        'Write the character itself or its number, and "&" as &amp;.',
      )
    }
    const text = entities.get(name)
    if (text === undefined) throw new XmlFault(externalEntity(locate(offset), name))
    if (open.includes(name)) throw fault(`The entity &${name}; contains itself.`)
    if (text.includes('<')) throw fault(`The entity &${name}; holds markup.`, 'Write the elements here instead.')
    added += text.length
    if (added > limits.entityExpansion) throw exceeded('The text that entities add to this file', 'entityExpansion')
    if (open.length >= limits.xmlDepth) throw exceeded('The nesting of entities', 'xmlDepth')
    return text.replace(reference, (_, inner?: string) => resolve(inner, offset, [...open, name]))
  }

  return (text, offset) =>
    text.replace(reference, (_, name: string | undefined, index: number) => resolve(name, offset + index, []))
}

function character(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return undefined
  const code = Number(`0${name.slice(1)}`)
  const isControl = code < 0x20 && ![9, 10, 13].includes(code)
  return isControl || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code)
}
