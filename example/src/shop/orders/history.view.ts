import { type ActionContext, html, type Markup, textFor } from 'gusset'
import { url } from '../../../generated/routes.js'
import { art, empty, page } from '../shop.tags.js'
import type { HistoryAction } from './HistoryAction.js'

export default ({ history }: HistoryAction, context: ActionContext): Markup => {
  const title = textFor(context, 'orders')
  const rows = history.map(
    (order) => html`
      <li class="card order">
        ${art({ tea: order })}
        <div>
          <p class="eyebrow">${textFor(context, 'orders.number', [order.number])}</p>
          <h2><a href="${url('/teas/{id}', { id: order.id })}">${order.name}</a> × ${order.tins}</h2>
          <p class="quiet">${order.recipient} · ${order.address}</p>
        </div>
        <p class="price">${textFor(context, 'price', [order.total])}</p>
      </li>`,
  )

  const body = html`
    <h1>${title}</h1>
    ${rows.length > 0 ? html`<ul>${rows}</ul>` : empty({ text: textFor(context, 'orders.none') }, context)}`

  return page({ title, body }, context)
}
