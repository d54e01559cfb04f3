/** A piece of a `MessageFormat` pattern. */
export type MessagePart =
  | { readonly kind: 'text'; readonly text: string }
  /** The `${...}` with this number. */
  | { readonly kind: 'expression'; readonly index: number }
  | { readonly kind: 'argument'; readonly index: number }
  | { readonly kind: 'number' | 'date' | 'time'; readonly index: number; readonly style: string }
  | { readonly kind: 'choice'; readonly index: number; readonly choices: readonly Choice[] }

export interface Choice {
  readonly limit: number
  /** `1<` as opposed to `1#`. */
  readonly isExclusive: boolean
  readonly parts: readonly MessagePart[]
}

/** Says what is wrong, to follow "The pattern ...". */
export class PatternFault extends Error {}

/** Stands for an expression in a pattern. These two are noncharacters, which no text has. */
export const placeholder = (index: number): string => `\ufdd0${index}\ufdd1`

const deepestChoice = 20

/**
 * Java drops a lone apostrophe, and with it the meaning of the rest of the message. Here one opens a quotation only
 * before a brace (or a bar, in a choice), and is otherwise itself. A brace that opens no argument is itself too.
 */
export function parseMessage(pattern: string, depth = 0): MessagePart[] {
  if (depth > deepestChoice) throw new PatternFault('nests its choices too deeply')
  const parts: MessagePart[] = []
  const tokens =
    depth > 0
      ? /''|'([{}|](?:[^']|'')*)'?|\ufdd0(\d+)\ufdd1|\{\s*\d+\s*(?=[,}]|$)/g
      : /''|'([{}](?:[^']|'')*)'?|\ufdd0(\d+)\ufdd1|\{\s*\d+\s*(?=[,}]|$)/g
  let start = 0
  for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
    const [token, quoted, expression] = match
    parts.push({ kind: 'text', text: pattern.slice(start, match.index) })
    if (token === "''") parts.push({ kind: 'text', text: "'" })
    else if (quoted !== undefined) parts.push(...quotation(quoted.replaceAll("''", "'")))
    else if (expression !== undefined) parts.push({ kind: 'expression', index: Number(expression) })
    else {
      const [body = '', rest] = splitOutsideBraces(pattern.slice(match.index + 1), '}', 2)
      if (rest === undefined) throw new PatternFault('has a brace that is never closed')
      parts.push(argument(body, depth))
      tokens.lastIndex = match.index + body.length + 2
    }
    start = tokens.lastIndex
  }
  return joinTexts([...parts, { kind: 'text', text: pattern.slice(start) }])
}

function quotation(text: string): MessagePart[] {
  return text
    .split(/\ufdd0(\d+)\ufdd1/)
    .map((piece, index) => (index % 2 ? { kind: 'expression', index: Number(piece) } : { kind: 'text', text: piece }))
}

function joinTexts(parts: readonly MessagePart[]): MessagePart[] {
  const joined: MessagePart[] = []
  for (const part of parts) {
    const last = joined.at(-1)
    if (part.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { kind: 'text', text: last.text + part.text }
    else if (part.kind !== 'text' || part.text) joined.push(part)
  }
  return joined
}

/** At separators that are neither quoted nor inside an argument. */
function splitOutsideBraces(text: string, separator: string, limit = Number.POSITIVE_INFINITY): string[] {
  const pieces: string[] = []
  let start = 0
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/''|'[{}|](?:[^']|'')*'|[{}|]/g)) {
    if (token === separator && depth === 0) {
      pieces.push(text.slice(start, index))
      start = index + 1
      if (pieces.length === limit - 1) break
    } else if (token === '{') depth++
    else if (token === '}') depth--
  }
  return [...pieces, text.slice(start)]
}

function argument(body: string, depth: number): MessagePart {
  const [number = '', type = '', ...rest] = body.split(',')
  const index = Number(number)
  const kind = type.trim().toLowerCase()
  const style = rest.join(',')
  if (kind === '') return { kind: 'argument', index }
  if (kind === 'number' || kind === 'date' || kind === 'time') return { kind, index, style: style.trim() }
  if (kind !== 'choice')
    throw new PatternFault(`has the format "${type.trim()}", which is not number, date, time or choice`)
  return { kind, index, choices: splitOutsideBraces(style, '|').map((text) => choice(text, depth)) }
}

function choice(text: string, depth: number): Choice {
  const match = /^\s*(-?(?:\d+(?:\.\d+)?|∞))\s*([#<≤])/.exec(text)
  if (!match) throw new PatternFault('has a choice that does not begin like "0#" or "1<"')
  const [head, limit = '', relation] = match
  const parts = parseMessage(text.slice(head.length), depth + 1)
  return { limit: Number(limit.replace('∞', 'Infinity')), isExclusive: relation === '<', parts }
}
