import { assert, test } from '#test'
import { fakeExchange } from '../../test/binding/fakes.js'
import { Context } from '../core/context.js'
import { postbackPage } from './postback.js'

const pageFor = (request, url = '/save') => postbackPage(new Context(fakeExchange(request), {} as never), url)

test('the form posts in the charset that the application reads', () => {
  assert.match(pageFor({ definition: { requestEncoding: 'GBK' } }), 'method="POST" accept-charset="GBK">')
})

test('a field named submit does not stop the form', () => {
  assert.match(pageFor({ query: 'submit=1' }), 'HTMLFormElement.prototype.submit.call(')
})

test('a script is no place to post to', () => {
  assert.throws(() => pageFor({}, 'javascript:alert(1)'), 'only to an HTTP URL')
})
