import { type ActionContext, html, inputField, textareaField } from 'gusset'
import { url } from '../../generated/routes.js'
import type { GuestBookAction } from './GuestBookAction.js'

export default (action: GuestBookAction, context: ActionContext) => html`<!doctype html>
<html lang="en">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Guest book</title>
  <link rel="stylesheet" href="/site.css">
  <main>
    <h1>Guest book</h1>
    <form method="post" action="${url('/sign')}">
      ${inputField(context, { name: 'name', label: 'Name', value: action.name })}
      ${textareaField(context, { name: 'message', label: 'Message', value: action.message })}
      <button>Sign</button>
    </form>
    <ul>
      ${action.entries.map(({ name, message }) => html`<li><b>${name}</b> ${message}</li>`)}
    </ul>
  </main>
</html>`
