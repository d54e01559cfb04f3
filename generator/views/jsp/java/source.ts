const stringOrComment = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g

/** Comments become spaces, so that offsets stay. */
export const withoutComments = (source: string): string =>
  source.replace(stringOrComment, (found) => (found.startsWith('/') ? found.replace(/[^\n]/g, ' ') : found))

/** The trimmed pieces between the separators that are outside every string and bracket. */
export function splitJava(
  source: string,
  separator: ';' | ',' | '+',
): { readonly text: string; readonly offset: number }[] {
  const outline = source.replace(stringOrComment, (found) => '"'.repeat(found.length))
  const pieces: { text: string; offset: number }[] = []
  let start = 0
  let depth = 0
  for (let index = 0; index <= outline.length; index++) {
    const character = outline[index]
    if (character === '(') depth++
    else if (character === ')') depth--
    else if (character === undefined || (character === separator && depth === 0)) {
      const text = source.slice(start, index).trimStart()
      pieces.push({ text: text.trimEnd(), offset: index - text.length })
      start = index + 1
    }
  }
  return pieces
}

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' }

/** The value of a string literal, if that is what the source is. */
export function stringLiteral(source: string): string | undefined {
  return /^"((?:[^"\\]|\\.)*)"$/
    .exec(source)?.[1]
    ?.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, unit, letter) =>
      unit ? String.fromCharCode(Number.parseInt(unit, 16)) : (escapes[letter] ?? letter),
    )
}

/** One spelling for the ways to reach the same object. */
export const normalised = (source: string): string =>
  source
    .replace(/"(?:[^"\\]|\\.)*"?|\s+/g, (found, offset: number) => {
      const isBetweenWords = /\w/.test(source.charAt(offset - 1)) && /\w/.test(source.charAt(offset + found.length))
      return found.startsWith('"') ? found : isBetweenWords ? ' ' : ''
    })
    .replace(/^request\.getSession\((?:true|false)?\)/, 'session')
    .replace(/^(?:(?:session|request|pageContext|config|this)\.)?getServletContext\(\)/, 'application')
