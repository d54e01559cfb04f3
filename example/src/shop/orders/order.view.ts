import {
  type ActionContext,
  cspNonce,
  type FieldOptions,
  html,
  inputField,
  type Markup,
  textareaField,
  textFor,
  tokenField,
} from 'gusset'
import { url } from '../../../generated/routes.js'
import { art, page } from '../shop.tags.js'
import type { OrderAction } from './OrderAction.js'
import { costOf } from './Orders.js'

export default ({ tea, tins, delivery, fieldErrors }: OrderAction, context: ActionContext): Markup => {
  const title = textFor(context, 'order.title', [tea.name])
  const cost = costOf(tea, tins)
  const [firstMistake] = fieldErrors.keys()

  const field = <Value>(name: string, value: Value, attributes: FieldOptions['attributes']) => ({
    name,
    value,
    label: textFor(context, name),
    required: true,
    attributes: { ...attributes, autofocus: name === firstMistake },
  })

  const line = (name: keyof typeof cost): Markup => html`
    <div>
      <dt>${textFor(context, `cost.${name}`)}</dt>
      <dd id="${name}">${fieldErrors.has('tins') ? '–' : textFor(context, 'price', [cost[name]])}</dd>
    </div>`

  const body = html`
    <h1>${title}</h1>
    <form id="order" class="split" method="post" action="${url('/account/place')}" novalidate>
      <div>
        ${tokenField(context)}
        <input type="hidden" name="teaId" value="${tea.id}">
        ${inputField(context, { ...field('tins', tins, { min: 1, max: 12 }), type: 'number', hint: textFor(context, 'tins.hint') })}
        ${inputField(context, field('delivery.recipient', delivery.recipient, { autocomplete: 'name' }))}
        ${inputField(context, { ...field('delivery.email', delivery.email, { autocomplete: 'email' }), type: 'email' })}
        ${textareaField(context, field('delivery.address', delivery.address, { autocomplete: 'street-address', rows: 3 }))}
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
