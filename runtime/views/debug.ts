import { inspect } from 'node:util'
import { escapeHtml } from '../html/markup.js'

/** The value stack, top first, behind a disclosure. */
export function describeStack(stack: readonly unknown[]): string {
  const values = stack.map((value) => `<pre>${escapeHtml(inspect(value, { depth: 2 }))}</pre>`)
  return `<details><summary>Value stack</summary>${values.join('')}</details>`
}
