import { type CharacterSet, literal, otherCase, propertyMembers, shorthandSet } from './classes.js'

const controls: ReadonlyMap<string, string> = new Map(
  Object.entries({ t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' }),
)
const assertions: ReadonlyMap<string, string> = new Map(
  Object.entries({
    A: '^',
    G: '^',
    z: '$',
    Z: String.raw`(?=\r?\n?$)`,
    b: String.raw`\b`,
    B: String.raw`\B`,
    R: String.raw`(?:\r\n|[\n-\r\x85\u2028\u2029])`,
  }),
)

/** Java's syntax in JavaScript's. Throws a `SyntaxError` whose message is the cause. */
export function translatePattern(pattern: string): { readonly source: string; readonly flags: string } {
  // Quoted text is rewritten first, as Java does, so that a quantifier after it applies to its last character.
  const unquoted = pattern.replace(/\\Q([\s\S]*?)(?:\\E|$)|\\[\s\S]/g, (match, quoted?: string) =>
    quoted === undefined ? match : quoted.replace(/[^A-Za-z0-9]/gu, '\\$&'),
  )
  const ignoresCase = /^\(\?iu?\)(?!.*\(\?[a-z]*-)/s.exec(unquoted)?.[0] ?? ''
  const source = new Translator(unquoted.slice(ignoresCase.length)).all()
  return { source, flags: ignoresCase ? 'iu' : 'u' }
}

class Translator {
  #offset = 0
  #flags = new Set<string>()
  #groups = 0
  #atomicGroups = 0

  constructor(private readonly pattern: string) {}

  all(): string {
    const source = this.#alternatives()
    if (this.#offset < this.pattern.length) throw new SyntaxError('a ")" closes nothing')
    if (this.#atomicGroups > 0 && /\\[1-9]/.test(this.pattern)) {
      throw new SyntaxError('numbered back references cannot be combined with possessive matching')
    }
    return source
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset
    const match = pattern.exec(this.pattern)
    if (match) this.#offset = pattern.lastIndex
    return match
  }

  #skipComments(): void {
    if (this.#flags.has('x')) this.#take(/(?:\s|#.*)*/y)
  }

  #alternatives(): string {
    let source = ''
    for (this.#skipComments(); !this.#take(/(?=\))|$/y); this.#skipComments()) {
      source += this.#take(/\|/y) ? '|' : this.#quantified(this.#atom())
    }
    return source
  }

  #quantified(atom: string): string {
    this.#skipComments()
    const [, quantifier, mode = ''] = this.#take(/([*+?]|\{\d+(?:,\d*)?\})([?+])?/y) ?? []
    if (quantifier === undefined) return atom
    // JavaScript repeats no bare assertion.
    const repeated = (/^(\^|\$|\\[bB])$|^\(\?<?[=!]/.test(atom) ? `(?:${atom})` : atom) + quantifier
    return mode === '+' ? this.#atomic(repeated) : repeated + mode
  }

  /** A lookahead never gives back what it matched. */
  #atomic(source: string): string {
    const name = `atomic$${++this.#atomicGroups}`
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`
  }

  #atom(): string {
    if (this.#take(/\(/y)) return this.#group()
    if (this.#take(/\[/y)) return this.#brackets()
    if (this.#take(/\./y)) return this.#flags.has('s') ? String.raw`[\s\S]` : '.'
    if (this.#take(/\^/y)) return this.#flags.has('m') ? '(?<!.)' : '^'
    if (this.#take(/\$/y)) return this.#flags.has('m') ? '(?!.)' : '$'
    const dangling = this.#take(/[*+?{]/y)
    if (dangling) throw new SyntaxError(`"${dangling[0]}" has nothing to repeat`)
    const special = this.#take(/\\(?:([AGzZbBR])|k<\w+>|([1-9]))/y)
    if (special?.[2] && Number(special[2]) > this.#groups) throw new SyntaxError(`there is no group ${special[2]}`)
    if (special) return assertions.get(special[1] ?? '') ?? `(?:${special[0]})`
    const item = this.#item()
    if (typeof item !== 'string') return /^\\\w$/.test(item.members) && !item.negated ? item.members : bracketed(item)
    const other = this.#flags.has('i') ? otherCase(item, item) : ''
    return other ? `[${item}${other}]` : literal(item, false)
  }

  #group(): string {
    const outer = new Set(this.#flags)
    const [, on = '', off = '', end] = this.#take(/\?([idmsux]*)(?:-([idmsux]*))?([:)])/y) ?? []
    for (const flag of on) this.#flags.add(flag)
    for (const flag of off) this.#flags.delete(flag)
    if (end === ')') return ''
    const kind = end ? '?:' : (this.#take(/\?(?:[=!>]|<[=!]|<\w+>)/y)?.[0] ?? '')
    if (kind === '' && this.#take(/\?/y)) throw new SyntaxError('this kind of group or flag is not supported')
    if (kind === '' || /\w>$/.test(kind)) this.#groups++
    const inner = this.#alternatives()
    if (!this.#take(/\)/y)) throw new SyntaxError('a "(" is never closed')
    this.#flags = outer
    return kind === '?>' ? this.#atomic(inner) : `(${kind}${inner})`
  }

  /** Java nests and intersects classes; here those become alternatives and lookaheads. */
  #brackets(): string {
    const negated = this.#take(/\^/y) !== null
    const operands = [this.#union(true)]
    while (this.#take(/&&/y)) operands.push(this.#union(false))
    if (!this.#take(/\]/y)) throw new SyntaxError('a "[" is never closed')
    const last = operands.pop() ?? ''
    if (operands.length === 0 && !negated) return last
    if (operands.length === 0 && /^\[[^^]/.test(last)) return `[^${last.slice(1)}`
    const all = operands.map((operand) => `(?=${operand})`).join('') + last
    return negated ? String.raw`(?:(?!${all})[\s\S])` : `(?:${all})`
  }

  #union(isFirst: boolean): string {
    let members = isFirst && this.#take(/\]/y) ? '\\]' : ''
    const options: string[] = []
    for (this.#skipComments(); !this.#take(/(?=\]|&&)|$/y); this.#skipComments()) {
      const item = this.#take(/\[/y) ? undefined : this.#item()
      if (item === undefined) options.push(this.#brackets())
      else if (typeof item === 'string') members += this.#range(item)
      else if (item.negated) options.push(bracketed(item))
      else members += item.members
    }
    if (members !== '') options.unshift(`[${members}]`)
    // Inside a lookahead, options that overlap cannot multiply the ways to match.
    return options.length === 1 ? (options[0] ?? '') : String.raw`(?:(?=${options.join('|')})[\s\S])`
  }

  #range(from: string): string {
    const to = this.#take(/-(?![[\]]|$)/y) ? this.#item() : from
    if (typeof to !== 'string') throw new SyntaxError('a range ends in a class of characters')
    const range = from === to ? literal(from, true) : `${literal(from, true)}-${literal(to, true)}`
    return this.#flags.has('i') ? range + otherCase(from, to) : range
  }

  /** One character, or a set that an escape names. */
  #item(): string | CharacterSet {
    if (!this.#take(/\\/y)) return this.#take(/[\s\S]/uy)?.[0] ?? ''
    const property = this.#take(/([pP])(?:\{([^}]*)\}|(\w))/y)
    if (property) return { members: propertyMembers(property[2] ?? property[3] ?? ''), negated: property[1] === 'P' }
    const pair = this.#take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy)
    if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`))
    const hex = this.#take(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})/y)
    if (hex) return String.fromCodePoint(Number(`0x${hex[1] ?? hex[2] ?? hex[3]}`))
    const octal = this.#take(/0([0-3]?[0-7]{1,2})/y)
    if (octal) return String.fromCharCode(Number(`0o${octal[1]}`))
    const control = this.#take(/c(.)/y)
    if (control) return String.fromCharCode((control[1] ?? '').charCodeAt(0) ^ 64)
    const character = this.#take(/[\s\S]/uy)?.[0]
    if (character === undefined) throw new SyntaxError('it ends in a backslash')
    if (!/[A-Za-z\d]/.test(character)) return character
    const meaning = controls.get(character) ?? shorthandSet(character)
    if (meaning === undefined) throw new SyntaxError(`\\${character} is not supported`)
    return meaning
  }
}

function bracketed({ members, negated }: CharacterSet): string {
  return `[${negated ? '^' : ''}${members}]`
}
