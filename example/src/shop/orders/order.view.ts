import { type ActionContext, cspNonce, html, inputField, type Markup, textareaField, textFor, tokenField } from 'gusset'
import { url } from '../../../generated/routes.js'
import { art, page } from '../shop.tags.js'
import type { OrderAction } from './OrderAction.js'
import { costOf } from './Orders.js'

export default ({ tea, tins, delivery, fieldErrors }: OrderAction, context: ActionContext): Markup => {
  const title = textFor(context, 'order.title', [tea.name])
  const cost = costOf(tea, tins)
  const line = (name: keyof typeof cost): Markup => html`
    <div>
      <dt>${textFor(context, `cost.${name}`)}</dt>
      <dd id="${name}">${fieldErrors.has('tins') ? '–' : textFor(context, 'price', [cost[name]])}</dd>
    </div>`

  const body = html`
    <h1>${title}</h1>
    <form id="order" class="split" method="post" action="${url('/account/place', { id: tea.id })}" data-tea="${tea.id}" novalidate>
      <div>
        ${tokenField(context)}
        ${inputField(context, {
          name: 'tins',
          type: 'number',
          label: textFor(context, 'tins'),
          hint: textFor(context, 'tins.hint'),
          value: tins,
          attributes: { min: 1, max: 12 },
        })}
        ${inputField(context, {
          name: 'delivery.recipient',
          label: textFor(context, 'recipient'),
          value: delivery.recipient,
          attributes: { autocomplete: 'name' },
        })}
        ${inputField(context, {
          name: 'delivery.email',
          type: 'email',
          label: textFor(context, 'email'),
          value: delivery.email,
          attributes: { autocomplete: 'email' },
        })}
        ${textareaField(context, {
          name: 'delivery.address',
          label: textFor(context, 'address'),
          value: delivery.address,
          attributes: { autocomplete: 'street-address', rows: 3 },
        })}
      </div>
      <div class="card receipt">
        ${art({ tea })}
        <dl aria-live="polite" aria-atomic="true">${line('goods')}${line('shipping')}${line('total')}</dl>
        <button>${textFor(context, 'order.place')}</button>
      </div>
    </form>
    <script type="module" src="/quote.js" nonce="${cspNonce(context)}"></script>`

  return page({ title, body }, context)
}
