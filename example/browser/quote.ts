import { createClient } from 'gusset/client'
import type { RemoteRoutes } from '../generated/routes.js'

const shop = createClient<RemoteRoutes>()
const form = document.querySelector('#order') as HTMLFormElement
let pending: AbortController | undefined

function show(id: string, yuan: number | undefined): void {
  form.querySelector(`#${id}`)?.replaceChildren(yuan === undefined ? '–' : `¥${yuan.toLocaleString('en')}`)
}

// The route, its parameters and the answer are all checked against QuoteAction.
form.tins.addEventListener('input', async () => {
  pending?.abort()
  pending = new AbortController()
  const { signal } = pending
  const params = { teaId: form.teaId.value, tins: Number(form.tins.value) }
  const answer = await shop.call('/api/quote', params, { signal }).catch(() => undefined)
  if (signal.aborted) return

  show('goods', answer?.data?.cost.goods)
  show('shipping', answer?.data?.cost.shipping)
  show('total', answer?.data?.cost.total)
})
