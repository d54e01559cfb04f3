// What the peers have in common: the work that Gusset's `defaultStack` does, and the parts that no framework supplies.
import { readFileSync } from 'node:fs'
import type { AddressInfo, Server } from 'node:net'
import { Orders } from '../apps/orders/src/Orders.js'

/** A peer sets up this workload alone, so that it loads nothing that Gusset's application would not. */
export const workload = process.env.WORKLOAD as 'json' | 'form' | 'interceptors' | 'session' | 'list' | 'page'

export const host = '127.0.0.1'
export const layerCount = 5
export const page = new Orders()

export const policyHeaders = {
  'cross-origin-embedder-policy-report-only': 'require-corp',
  'cross-origin-opener-policy': 'same-origin',
  vary: 'Sec-Fetch-Dest,Sec-Fetch-Mode,Sec-Fetch-Site,Sec-Fetch-User',
}

export function isForged(method: string, site: unknown): boolean {
  return site === 'cross-site' && method !== 'GET' && method !== 'HEAD'
}

export function parseGreeting({ id, name }: Record<string, unknown>): { id: number; name: string } | undefined {
  const number = Number(id)
  return Number.isInteger(number) && typeof name === 'string' ? { id: number, name } : undefined
}

export function greet({ id, name }: { id: number; name: string }): object {
  return { id, name, greeting: `Hello, ${name}` }
}

const isFilled = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

/** Written out, which is quicker than any validation library that Hono's or Express's docs suggest. */
export function parseSignup({ name, email, age, city, zip }: Record<string, unknown>) {
  const years = Number(age)
  if (!isFilled(name) || !isFilled(email) || !isFilled(city) || !isFilled(zip)) return undefined
  if (name.length > 40 || !/^[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(email) || !/^\d{5}$/.test(zip)) return undefined
  return Number.isInteger(years) && years >= 18 && years <= 120 ? { name, email, age: years, city, zip } : undefined
}

/** Eta at its best: compiled once, and with no escaping where the value is known to need none. */
export async function etaView(name: 'welcome' | 'orders'): Promise<(data: object) => string> {
  const { Eta } = await import('eta')
  const eta = new Eta({ autoTrim: false })
  // This runs from bench/dist/ as well.
  const template = eta.compile(readFileSync(new URL(`../peers/views/${name}.eta`, import.meta.url), 'utf8'))
  return (data) => eta.render(template, data)
}

export function announce(server: Server): void {
  console.log(`Listening on http://${host}:${(server.address() as AddressInfo).port}`)
}
