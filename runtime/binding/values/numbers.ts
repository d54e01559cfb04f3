import type { Input } from '../input.js'
import { toAsciiDigits } from './digits.js'
import { perLocale } from './per-locale.js'

const integer = /^[+-]?\d+$/
const plainNumber = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i

// Making a bigint takes quadratic time.
const longestNumber = 1000

interface Symbols {
  readonly group: string
  readonly decimal: string
  /** 3, or 2 where a million is 10,00,000. */
  readonly groupSize: number
}

const symbolsOf = /* @__PURE__ */ perLocale((tag): Symbols => {
  const parts = new Intl.NumberFormat([tag, 'en']).formatToParts(123_456_789.5)
  const textsOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value)
  return {
    group: normalise(textsOf('group')[0] ?? ','),
    decimal: textsOf('decimal')[0] ?? '.',
    groupSize: textsOf('integer').at(-2)?.length ?? 3,
  }
})

const normalise = (text: string): string => toAsciiDigits(text).replaceAll('’', "'").replaceAll('−', '-')

/** The number as a program writes it. A separator that is not where grouping would put it is left as it is. */
function delocalise(typed: string, input: Input): string {
  if (typed.length > longestNumber) return ''
  if (!input.isLocalised || integer.test(typed)) return typed
  const { group, decimal, groupSize } = symbolsOf(input)
  const [whole = '', ...fraction] = normalise(typed).split(decimal)
  const [head = '', ...groups] = whole.split(group)
  const isGrouped =
    /^[+-]?[1-9]\d{0,2}$/.test(head) &&
    groups.every(({ length }, index) => length === 3 || (length === groupSize && index < groups.length - 1)) &&
    groups.every((digits) => /^\d+$/.test(digits))
  return [isGrouped ? head + groups.join('') : whole, ...fraction].join('.')
}

export function toLong(text: string, input: Input): number | undefined {
  const isPlain = text.length <= longestNumber && integer.test(text)
  const plain = isPlain ? text : delocalise(text, input)
  // Adding zero turns -0 into 0.
  const value = Number(plain) + 0
  return Number.isSafeInteger(value) && (isPlain || integer.test(plain)) ? value : undefined
}

export function toInt(text: string, input: Input): number | undefined {
  const value = toLong(text, input)
  return value !== undefined && value === (value | 0) ? value : undefined
}

export function toBigInt(text: string, input: Input): bigint | undefined {
  const plain = delocalise(text, input)
  return integer.test(plain) ? BigInt(plain) : undefined
}

export function toDouble(text: string, input: Input): number | undefined {
  const plain = delocalise(text, input)
  const value = Number(plain)
  return Number.isFinite(value) && plainNumber.test(plain) ? value : undefined
}

/** Every digit is kept, trailing zeros too. */
export function toDecimal(text: string, input: Input): string | undefined {
  const match = plainNumber.exec(delocalise(text, input))
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point))
  return (sign === '-' ? sign : '') + (after ? `${before}.${after}` : before)
}
