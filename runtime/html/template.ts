import { Markup } from './markup.js'
import { type Plan, planOf } from './plan.js'

/** What may stand between tags. `null`, `undefined` and `false` leave nothing, and the items of a list are joined. */
export type HtmlContent = Markup | string | number | bigint | boolean | null | undefined | Iterable<HtmlContent>

const plans = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Plan>()

/**
 * Markup from a template, with each value escaped for where it lands: text, an attribute, a URL, a script or a style.
 * @example html`<a href="/users/${user.id}" title="${user.name}">${user.isAdmin && html`<b>Admin</b>`}</a>`
 */
export function html(strings: TemplateStringsArray, ...values: readonly (HtmlContent | object)[]): Markup {
  let plan = plans.get(strings)
  if (!plan) {
    plan = planOf(strings)
    plans.set(strings, plan)
  }
  let text = plan.start
  let index = 0
  for (const slot of plan.slots) text += slot.print(values[index++]) + slot.following
  return new Markup(text)
}

/**
 * Text that is HTML already, and that you trust: it is printed as it is.
 * @example html`<article>${trustedHtml(sanitize(post.body))}</article>`
 */
export function trustedHtml(text: string): Markup {
  return new Markup(text)
}
