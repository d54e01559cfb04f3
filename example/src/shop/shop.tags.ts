// Each export is a tag to the JSPs, and a plain function to the TypeScript views.
import { type ActionContext, errorSummary, html, type Markup, statusMessages, textFor } from 'gusset'
import { url } from '../../generated/routes.js'
import type { Tea } from './teas/Teas.js'

export const uri = '/shop-tags'

export const page = (
  { title, body }: { title: string; body: Markup },
  context: ActionContext,
): Markup => html`<!doctype html>
<html lang="${textFor(context, 'language')}">
  <head>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · ${textFor(context, 'shop')}</title>
    <link rel="icon" href="/icon.svg">
    <link rel="stylesheet" href="/site.css">
    <link rel="stylesheet" href="/pages.css">
  </head>
  <body>
    <a class="skip button" href="#main">${textFor(context, 'skip')}</a>
    <header>
      <a class="brand" href="${url('/')}"><img src="/icon.svg" alt="">${textFor(context, 'shop')}</a>
      <nav>${accountLinks(context)}${languageLink(context)}</nav>
    </header>
    <main id="main">${statusMessages(context)}${errorSummary(context)}${body}</main>
    <footer>${textFor(context, 'footer')}</footer>
  </body>
</html>`

export const art = ({ tea }: { tea: Pick<Tea, 'vessel' | 'hue'> }): Markup =>
  html`<svg class="art" style="--hue: ${tea.hue}" viewBox="0 0 240 180" aria-hidden="true"><use href="/art.svg#${tea.vessel}"/></svg>`

export const empty = ({ text }: { text: string }, context: ActionContext): Markup => html`
  <div class="empty">
    ${art({ tea: { vessel: 'cup', hue: 80 } })}
    <p>${text}</p>
    <a class="button" href="${url('/')}">${textFor(context, 'browse')}</a>
  </div>`

function accountLinks(context: ActionContext): Markup {
  if (!context.session.has('user')) return html`<a href="${url('/sign-in')}">${textFor(context, 'signIn')}</a>`
  return html`
    <a href="${url('/account/orders')}">${textFor(context, 'orders')}</a>
    <form method="post" action="${url('/sign-out')}"><button>${textFor(context, 'signOut')}</button></form>`
}

/** To the same page in the other language. The answer to a form has no address, so from there it leads home. */
function languageLink({ locale, request }: ActionContext): Markup {
  const [language, name] = locale.language === 'zh' ? ['en', 'English'] : ['zh', '中文']
  const query = new URLSearchParams(request.query)
  query.set('language', language)
  const href = `${request.method === 'GET' ? '' : url('/')}?${query}`
  return html`<a href="${href}" lang="${language}">${name}</a>`
}
