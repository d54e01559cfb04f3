import { present } from './control.js'
import { textOf } from './conversions.js'

/** A `Decimal` on its way into a comparison, where as a plain string it would be ordered by its letters. */
export class DecimalOperand {
  constructor(private readonly digits: string) {}

  toString(): string {
    return this.digits
  }
}

export function decimalOperand(digits: string | null | undefined): DecimalOperand | undefined {
  return typeof digits === 'string' ? new DecimalOperand(digits) : undefined
}

/** `units` divided by ten to the power of `scale`. */
interface Scaled {
  readonly units: bigint
  readonly scale: number
}

/** The text may come from the request, and `BigInt` takes more than linear time, so its length is bounded. */
function scaled(value: unknown): Scaled | undefined {
  const match = /^([+-]?)(\d{0,1000})(?:\.(\d{0,1000}))?(?:e([+-]?\d{1,3}))?$/i.exec(textOf(value).trim())
  if (!match) return undefined
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match
  const scale = fraction.length - Number(exponent)
  const units = BigInt(`${sign}0${whole}${fraction}`)
  return scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale }
}

const unitsAt = ({ units, scale }: Scaled, wanted: number): bigint => units * 10n ** BigInt(wanted - scale)

function digitsOf(units: bigint, scale: number): string {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0')
  return `${units < 0n ? '-' : ''}${scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits}`
}

export function compareDecimals(left: unknown, right: unknown): number {
  const [a, b] = [scaled(left), scaled(right)]
  if (!a || !b) return Number.NaN
  const scale = Math.max(a.scale, b.scale)
  return Math.sign(Number(unitsAt(a, scale) - unitsAt(b, scale)))
}

/** Exact, as `BigDecimal` is. A quotient has the scale of the dividend, and a tie goes to the even neighbour. */
export function decimalArithmetic(left: unknown, operator: '+' | '-' | '*' | '/' | '%', right: unknown): string {
  const [a, b] = [present(scaled(left)), present(scaled(right))]
  if (operator === '*') return digitsOf(a.units * b.units, a.scale + b.scale)
  const scale = Math.max(a.scale, b.scale)
  const [x, y] = [unitsAt(a, scale), unitsAt(b, scale)]
  if (operator === '+' || operator === '-') return digitsOf(operator === '+' ? x + y : x - y, scale)
  const divisor = present(y || undefined)
  if (operator === '%') return digitsOf(x % divisor, scale)
  return digitsOf(roundedQuotient(x * 10n ** BigInt(a.scale), divisor), a.scale)
}

function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const magnitude = (value: bigint): bigint => (value < 0n ? -value : value)
  const quotient = dividend / divisor
  const excess = 2n * magnitude(dividend % divisor) - magnitude(divisor)
  if (excess < 0n || (excess === 0n && quotient % 2n === 0n)) return quotient
  return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n
}
