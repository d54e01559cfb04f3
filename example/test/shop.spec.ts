import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { testApp } from 'gusset/testing'
import { app } from '../generated/app.js'

const shop = await testApp(app)
after(() => shop.stop())

const session = { user: { id: 1, name: 'demo' } }
const delivery = { recipient: 'Demo', email: 'demo@example.com', address: '1 Example Street' }
const png = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')

test('the catalogue has pages, and a page past the end is the last', async () => {
  const { action } = await shop.run('/', { page: 9 })
  assert.deepEqual([action.count, action.page, action.shelf[0]?.name], [12, 2, 'Ripe Pu’er'])
})

test('a search looks in both languages, and answers in the visitor’s', async () => {
  const { action, text } = await shop.run('/', { query: 'SMOKE' }, { locale: 'zh-CN' })
  assert.equal(action.shelf.map(({ name }) => name).join(), '正山小种')
  assert.match(text, /共 1 款茶/)
})

test('a chosen language is kept, also for a wrong address', async () => {
  const visitor = shop.visitor()
  await visitor.request('/?language=zh')
  for (const path of ['/nothing', '/no/thing', '/teas/coffee', '/photos/99']) {
    const { status, text } = await visitor.request(path)
    assert.deepEqual([path, status, text.includes('找不到页面')], [path, 404, true])
  }
})

test('signing in leads back to the page that asked for it', async () => {
  const visitor = shop.visitor()
  const asked = await visitor.request('/account/order?teaId=keemun')
  assert.equal(asked.headers.get('location'), '/sign-in')

  const { headers, session } = await visitor.run('/authenticate', { username: 'demo', password: 'oolong' })
  assert.equal(headers.get('location'), '/account/order?teaId=keemun')
  assert.deepEqual(session, { user: { id: 1, name: 'demo' } })
  assert.notEqual(headers.get('set-cookie') ?? asked.headers.get('set-cookie'), asked.headers.get('set-cookie'))

  await visitor.run('/sign-out')
  assert.equal((await visitor.run('/account/orders')).code, 'login')
})

test('a wrong password and an unknown name get the same answer', async () => {
  for (const username of ['demo', 'nobody']) {
    const { actionErrors } = await shop.visitor().run('/authenticate', { username, password: 'coffee' })
    assert.deepEqual(actionErrors, ['That name and password do not match.'])
  }
})

test('an order is validated', async () => {
  const { fieldErrors } = await shop.run('/account/place', { teaId: 'keemun', tins: 13 }, { session })
  assert.deepEqual(fieldErrors, {
    tins: ['Choose from 1 to 12 tins.'],
    'delivery.recipient': ['Say who the tea is for.'],
    'delivery.email': ['Enter an address such as you@example.com.'],
    'delivery.address': ['Say where to send it.'],
  })
})

test('a form that is sent twice places one order, and the thanks are shown once', async () => {
  const visitor = shop.visitor()
  const { text } = await visitor.run('/account/order', { teaId: 'keemun' }, { session })
  const form = { 'struts.token.name': 'token', token: /name="token" value="(.+?)"/.exec(text)?.[1] ?? '' }
  const place = () => visitor.run('/account/place', { teaId: 'keemun', tins: 2, delivery }, { form })
  assert.equal((await place()).code, 'success')

  const { action, actionMessages } = await visitor.run('/account/orders')
  assert.deepEqual(actionMessages, ['Thank you! Order 1 is placed. Put the kettle on.'])
  assert.equal(action.history[0]?.total, 148)

  assert.equal((await place()).code, 'invalid.token')
  const later = await visitor.run('/account/orders')
  assert.deepEqual([later.action.history.length, later.actionMessages], [1, []])
})

test('a quote is JSON, and shipping is free from ¥200', async () => {
  const quote = await shop.request('/api/quote?teaId=keemun&tins=3')
  assert.deepEqual(quote.json(), { cost: { goods: 204, shipping: 0, total: 204 } })
  assert.equal((await shop.request('/api/quote?teaId=keemun&tins=')).status, 400)
})

test('a photo comes back as it was sent', async () => {
  await shop.run('/account/share/{id}', { id: 'keemun' }, { session, files: { photo: new File([png], '茶.png') } })
  const { bytes, headers } = await shop.request('/photos/1')
  assert.deepEqual(Buffer.from(bytes), png)
  assert.equal(headers.get('content-type'), 'image/png')
  assert.match(headers.get('content-disposition') ?? '', /^attachment;.*%E8%8C%B6\.png$/)
})

test('what is no image, or too large, is refused', async () => {
  const refusal = async (photo: File) =>
    (await shop.run('/account/share/{id}', { id: 'keemun' }, { session, files: { photo } })).actionErrors.join()
  assert.match(await refusal(new File(['<script>'], 'a.png', { type: 'image/png' })), /^Choose a PNG/)
  assert.match(await refusal(new File([png, new Uint8Array(9e6)], 'a.png')), /larger than 8 MB/)
})
