import { html } from 'gusset'
import type { Orders } from './Orders.js'

export default ({ title, orders }: Orders) => html`<h1>${title}</h1>
<table>
${orders.map(
  (order, index) => html`<tr class="${index % 2 === 0 ? 'odd' : 'even'}">
  <td><a href="/order?id=${order.id}">${order.customer}</a></td>
  <td>${order.email}</td>
  <td>${order.note}</td>
  <td>${order.items}</td>
  <td>${order.paid ? 'Paid' : 'Open'}</td>
</tr>`,
)}
</table>
`
