import { type Located, positionAt } from '../../diagnostics/diagnostic.js'
import { compileCondition, compileEl } from '../../expressions/index.js'
import type { Expression, Piece } from '../tree.js'
import { endOfEl, unclosedEl } from './scanner.js'

/** `source` is what stands between `${` and `}`. */
export function elExpression(source: Located): Expression {
  return {
    kind: 'expression',
    position: source.position,
    isMarkup: givesOnlyLiterals(source.text),
    choice: choiceIn(source),
    compile: (scope) => compileEl(source, scope),
    test: (scope) => compileCondition(source, scope, 'el'),
  }
}

/** `'a'`, `test ? 'a' : 'b'`, `test ? 'a' : other ? 'b' : 'c'` and so on. */
function givesOnlyLiterals(source: string): boolean {
  const outline = source.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs, '"').replace(/\s+/g, '')
  const [, ...choices] = outline.split('?')
  return outline === '"' || (choices.at(-1) === '":"' && choices.every((choice) => choice.startsWith('":')))
}

function choiceIn({ text, position }: Located): Expression['choice'] {
  const [, test, first = '', second = ''] =
    /^([^?]+)\?\s*('[^'\\]*'|"[^"\\]*")\s*:\s*('[^'\\]*'|"[^"\\]*")\s*$/.exec(text) ?? []
  if (test === undefined || !givesOnlyLiterals(text)) return undefined
  return {
    test: (scope) => compileCondition({ text: test, position }, scope, 'el'),
    options: [first.slice(1, -1), second.slice(1, -1)],
  }
}

const attributeEscapes: Readonly<Record<string, string>> = { '&quot;': '"', '&apos;': "'", '%\\>': '%>', '<\\%': '<%' }

const unescapeAttribute = (text: string): string =>
  text.replace(/\\[\\"']|&quot;|&apos;|%\\>|<\\%/g, (found) => attributeEscapes[found] ?? found.charAt(1))

/** An attribute's value as text and EL. */
export function attributePieces(raw: Located, readsEl: boolean): Piece[] {
  const value = { ...raw, text: unescapeAttribute(raw.text) }
  if (!readsEl) return [{ kind: 'text', ...value }]
  const pieces: Piece[] = []
  const opening = /(?<!\\)\$\{/g
  let offset = 0
  let position = value.position
  const advance = (end: number): Located => {
    const passed = { text: value.text.slice(offset, end), position }
    position = positionAt(passed, passed.text.length)
    offset = end
    return passed
  }
  const addText = (end: number): void => {
    const text = advance(end)
    if (text.text) pieces.push({ kind: 'text', ...text, text: text.text.replaceAll('\\${', '${') })
  }
  for (let match = opening.exec(value.text); match; match = opening.exec(value.text)) {
    addText(match.index)
    const end = endOfEl(value.text, opening.lastIndex)
    if (end < 0) throw unclosedEl(position)
    advance(opening.lastIndex)
    pieces.push(elExpression(advance(end)))
    advance(end + 1)
    opening.lastIndex = offset
  }
  addText(value.text.length)
  return pieces
}
