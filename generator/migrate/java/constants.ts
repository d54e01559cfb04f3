import type { Hierarchy } from './hierarchy.js'
import { type JavaClass, type JavaField, packageOf, simpleName } from './model.js'
import type { JavaSources } from './sources.js'
import { compact, splitAt, tokensOf } from './tokens.js'

export type Constant = string | number | boolean

const wellKnown = new Map<string, Constant>([
  ['true', true],
  ['false', false],
  ['Boolean.TRUE', true],
  ['Boolean.FALSE', false],
  ['BigDecimal.ZERO', 0],
  ['BigDecimal.ONE', 1],
  ['Integer.MAX_VALUE', 2 ** 31 - 1],
  ['Integer.MIN_VALUE', -(2 ** 31)],
  ['StringUtils.EMPTY', ''],
  ['new String()', ''],
])

const escapes: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t' }

function readString(literal: string): string {
  return literal.slice(1, -1).replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|.)/g, (_, code: string) => {
    if (code.startsWith('u')) return String.fromCharCode(Number.parseInt(code.slice(-4), 16))
    return /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (escapes[code] ?? code)
  })
}

function readNumber(literal: string): number | undefined {
  const digits = literal.replace(/_|[lL]$/g, '').replace(/^0(?=[0-7]+$)/, '0o')
  const value = Number(/^0[xX]/.test(digits) ? digits : digits.replace(/[fFdD]$/, ''))
  // A `long` beyond 53 bits would be rounded.
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined
}

/** Works out the expressions that Java's compiler would: literals, `static final` fields, and their sums and products. */
export class Constants {
  readonly #open = new Set<JavaField>()

  constructor(
    private readonly sources: JavaSources,
    private readonly hierarchy: Hierarchy,
  ) {}

  valueOf(expression: string, scope: JavaClass): Constant | undefined {
    const text = compact(expression)
    if (wellKnown.has(text)) return wellKnown.get(text)
    if (tokensOf(text).length === 1 && /^(["'])(?!"").*\1$/s.test(text)) return readString(text)
    if (tokensOf(text).length === 1 && /^\.?\d/.test(text)) return readNumber(text)
    if (/^[\p{L}\p{N}_$.]+$/u.test(text)) return this.#named(text, scope)
    return this.#operation(text, scope)
  }

  /** The field that `NAME` or `Other.NAME` means. */
  fieldOf(name: string, scope: JavaClass): JavaField | undefined {
    const imported = scope.file.imports.filter((one) => [name, '*'].includes(simpleName(one)))
    const holders = name.includes('.')
      ? [this.sources.lookUp(packageOf(name), scope)]
      : [scope, scope.outer, ...imported.map((one) => this.sources.find(packageOf(one)))]
    return holders
      .flatMap((holder) => (holder ? this.hierarchy.familyOf(holder) : []))
      .flatMap(({ fields }) => fields)
      .find((field) => field.name === simpleName(name))
  }

  #named(name: string, scope: JavaClass): Constant | undefined {
    const field = this.fieldOf(name, scope)
    if (!field)
      return /(?:^|\bAction(?:Support)?\.|^this\.|^super\.)(SUCCESS|ERROR|INPUT|LOGIN|NONE)$/
        .exec(name)?.[1]
        ?.toLowerCase()
    if (!field.modifiers.has('final') || !field.initializer || this.#open.has(field)) return undefined
    this.#open.add(field)
    const value = this.valueOf(field.initializer, field.owner)
    this.#open.delete(field)
    return value
  }

  #operation(text: string, scope: JavaClass): Constant | undefined {
    const [terms = [], factors = []] = ['+', '*'].map((sign) => splitAt(text, sign))
    const values = (terms.length > 1 ? terms : factors.length > 1 ? factors : []).map((one) => this.valueOf(one, scope))
    if (values.length > 0) {
      // Java adds a `char` as a number, and prints 1.0 as "1.0".
      const isPlain = tokensOf(text).every((token) => !/^(?:'|\d*\.\d)/.test(token))
      if (!isPlain || values.includes(undefined)) return undefined
      if (terms.length > 1)
        return values.reduce((sum, one) =>
          typeof sum === 'number' && typeof one === 'number' ? sum + one : `${sum}${one}`,
        )
      return values.reduce((product, one) => Number(product) * Number(one))
    }
    const boxed = /^(?:new (?:Integer|Long|Double|Boolean)|(?:Integer|Long|Double|Boolean)\.valueOf)?\((.+)\)$/s.exec(
      text,
    )?.[1]
    if (boxed) return this.valueOf(boxed, scope)
    const negated = /^-[\p{L}\p{N}_.]+$/u.test(text) ? this.valueOf(text.slice(1), scope) : undefined
    return typeof negated === 'number' ? -negated : undefined
  }
}
