import type { Token } from './tokens.js'

const silent = new Set(['assign', 'local', 'global', 'macro', 'function', 'import', 'setting', 'ftl'])

const isBlank = (token: Token): boolean => token.kind === 'text' && token.text.trim() === ''
const isTag = (token: Token): boolean => token.kind !== 'text' && token.kind !== 'print'

/** FreeMarker's white-space stripping: a line that holds only tags leaves nothing, and `#t`, `#lt` and `#rt` trim. */
export function stripWhiteSpace(tokens: readonly Token[]): Token[] {
  const kept: Token[] = []
  for (const line of linesOf(tokens)) {
    trim(line)
    for (const token of line) {
      const last = kept.at(-1)
      if (token.kind !== 'text') kept.push(token)
      else if (last?.kind === 'text') last.text += token.text
      else if (token.text) kept.push(token)
    }
  }
  return kept.filter(
    (token, index) => !(isBlank(token) && endsSilently(kept[index - 1]) && startsSilently(kept[index + 1])),
  )
}

function* linesOf(tokens: readonly Token[]): Generator<Token[]> {
  let line: Token[] = []
  for (const token of tokens) {
    if (token.kind !== 'text') {
      line.push(token)
      continue
    }
    let { position } = token
    for (const text of token.text.split(/(?<=\n|\r(?!\n))/)) {
      line.push({ kind: 'text', text, position })
      if (!/[\r\n]$/.test(text)) continue
      yield line
      line = []
      position = { ...position, line: position.line + 1, column: 1 }
    }
  }
  yield line
}

function trim(line: readonly Token[]): void {
  const has = (name: string): boolean => line.some((token) => token.kind === 'start' && token.name === name)
  if (has('nt')) return
  const isEdge = (index: number): boolean => index === 0 || index === line.length - 1
  const onlyTags = line.some(isTag) && line.every((token, index) => isTag(token) || (isEdge(index) && isBlank(token)))
  if (onlyTags || has('t') || has('lt'))
    trimFrom(line, (text) => (onlyTags ? '' : text.replace(/^[^\S\r\n]+/, '')), onlyTags)
  if (onlyTags || has('t') || has('rt')) trimFrom(line.toReversed(), (text) => text.trimEnd(), onlyTags)
}

/** Trims the texts at one end of a line, up to the first that has something left. */
function trimFrom(tokens: readonly Token[], trimmed: (text: string) => string, stopsAtTag: boolean): void {
  for (const token of tokens) {
    if (token.kind === 'print' || (stopsAtTag && isTag(token))) return
    if (token.kind !== 'text') continue
    token.text = trimmed(token.text)
    if (token.text) return
  }
}

function startsSilently(token: Token | undefined): boolean {
  return token?.kind === 'comment' || (token?.kind === 'start' && silent.has(token.name))
}

function endsSilently(token: Token | undefined): boolean {
  if (token?.kind === 'start') return silent.has(token.name) && token.directive.role !== 'parent'
  return !token || token.kind === 'comment' || (token.kind === 'end' && silent.has(token.name))
}
