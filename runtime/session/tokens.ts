import { timingSafeEqual } from 'node:crypto'
import type { Context } from '../core/context.js'
import { Slot } from '../core/slot.js'
import { randomSecret } from './cookie.js'

export interface Token {
  readonly name: string
  readonly value: string
}

const nameParameter = 'struts.token.name'
const spentToken = /* @__PURE__ */ new Slot<Token>()

const keyOf = (name: string): string => `struts.tokens.${name}`

/** A new token for a form. It replaces the session's earlier one of that name. */
export function issueToken(context: Context, name: string): string {
  const value = randomSecret()
  context.session.set(keyOf(name), value)
  return value
}

export function submittedToken({ parameters }: Context): Token | undefined {
  const name = parameters.get(nameParameter)
  const value = name === undefined ? undefined : parameters.get(name)
  return name === undefined || value === undefined ? undefined : { name, value }
}

export function isSameToken(expected: unknown, { value }: Token): boolean {
  if (typeof expected !== 'string') return false
  const [left, right] = [Buffer.from(expected), Buffer.from(value)]
  return left.length === right.length && timingSafeEqual(left, right)
}

/** True for the one request that uses up the submitted token. `changes` are made to the session in the same step. */
export async function spendToken(context: Context, ...changes: (readonly [string, unknown])[]): Promise<boolean> {
  const token = submittedToken(context)
  if (!token) return false
  const key = keyOf(token.name)
  if (!isSameToken(context.session.get(key), token)) return false
  const isSpent = await context.session.swap(key, [[key, undefined], ...changes])
  if (isSpent) spentToken.set(context.exchange, token)
  return isSpent
}

/**
 * Makes the token that this request spent good for one more, and gives the query that submits it. A token that was not
 * checked is never stored, or another site could plant one.
 */
export function renewToken(context: Context): string {
  const token = spentToken.get(context.exchange)
  if (!token) return ''
  context.session.set(keyOf(token.name), token.value)
  return String(
    new URLSearchParams([
      [nameParameter, token.name],
      [token.name, token.value],
    ]),
  )
}
