import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { testApp } from 'gusset/testing'
import { app } from '../generated/app.js'

const site = await testApp(app)
after(() => site.stop())

test('an entry needs a name', async () => {
  const { code, fieldErrors } = await site.run('/sign', { message: 'Hello' })
  assert.equal(code, 'input')
  assert.deepEqual(fieldErrors, { name: ['Enter your name.'] })
})

test('a signed entry is shown', async () => {
  await site.run('/sign', { name: 'Ann', message: 'Hello' })
  assert.match((await site.request('/')).text, /<b>Ann<\/b> Hello/)
})
