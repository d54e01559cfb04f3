import { assert, test } from '#test'
import { fakeExchange } from '../../test/binding/fakes.js'
import { Context } from '../core/context.js'
import { bindParameters } from './bind.js'
import { explainDropped } from './dropped.js'
import { readString } from './values/scalars.js'

test('a dropped parameter is logged with its reason', () => {
  const exchange = fakeExchange({ query: 'name=a&Admin=1&nope=1&secret=1&name.first=a&struts.token.name=t' })
  const logged = {}
  exchange.application.log = { warn: ({ parameter, reason }) => (logged[parameter] = reason) } as never
  const binder = (input) => input.property() === 'name' && readString(input) !== undefined
  bindParameters(new Context(exchange, {} as never), {}, binder, {
    accepts: ({ name }) => name !== 'secret',
    dropped: explainDropped(new Map(Object.entries({ name: 0, secret: 0, admin: -1 }))),
  })
  assert.equal(logged, { Admin: 'unmarked', nope: 'unknown', secret: 'excluded', 'name.first': 'too deep' })
})
