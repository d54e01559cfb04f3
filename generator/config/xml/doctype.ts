import type { Position } from '../../diagnostics/diagnostic.js'
import { blank, type Locate, malformed } from './fault.js'

export interface Doctype {
  readonly name: string
  readonly publicId: string | undefined
  readonly systemId: string | undefined
  readonly position: Position
}

export interface Prolog {
  readonly doctype: Doctype | undefined
  /** An entity that names a file or a URL has no text. */
  readonly entities: ReadonlyMap<string, string | undefined>
  /** The source with its DOCTYPE blanked out, so that no library acts on it. */
  readonly rest: string
}

const quoted = `"[^"]*"|'[^']*'`
const beforeDoctype = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y
const opening = new RegExp(
  String.raw`<!DOCTYPE\s+([^\s[>]+)(?:\s+(?:PUBLIC\s*(${quoted})|SYSTEM)(?:\s*(${quoted}))?)?\s*([[>])`,
  'y',
)
const declaration = new RegExp(String.raw`\s+|%[^\s;]+;|<!--[\s\S]*?-->|<[!?](?!--)(?:${quoted}|[^"'>])*>`, 'y')
const entity = new RegExp(String.raw`^<!ENTITY\s+([^\s%]+)\s+(${quoted})?`)
const closing = /\]\s*>/y

/** Reads the DOCTYPE and the entities that it declares. No DTD is ever opened. */
export function readProlog(source: string, locate: Locate): Prolog {
  let offset = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset
    const match = pattern.exec(source)
    if (match) offset = pattern.lastIndex
    return match
  }

  const entities = new Map<string, string | undefined>()
  while (take(beforeDoctype));
  const start = offset
  if (source.slice(start, start + 9).toUpperCase() !== '<!DOCTYPE')
    return { doctype: undefined, entities, rest: source }

  const [, name, publicId, systemId, end] = take(opening) ?? []
  if (end === '[') {
    for (let match = take(declaration); match; match = take(declaration)) {
      const [, entityName, value] = entity.exec(match[0]) ?? []
      if (entityName && !entities.has(entityName)) entities.set(entityName, value?.slice(1, -1))
    }
  }
  if (name === undefined || (end === '[' && !take(closing))) {
    throw malformed(locate(offset), 'The DOCTYPE cannot be read.', 'Write it as <!DOCTYPE name PUBLIC "id" "url">.')
  }
  return {
    doctype: { name, publicId: publicId?.slice(1, -1), systemId: systemId?.slice(1, -1), position: locate(start) },
    entities,
    rest: source.slice(0, start) + blank(source.slice(start, offset)) + source.slice(offset),
  }
}
