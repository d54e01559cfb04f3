import { assert, test } from '#test'
import { Parameters } from '../http/parameters.js'
import { cached } from './bounded-cache.js'
import { localeInSession, selectLocale } from './i18n.js'
import { localeResolver } from './negotiation.js'

const rules = { requestOnly: 'once', parameter: 'lang', storage: localeInSession('key') }

function contextWith(parameters, session?) {
  const exchange = { session, incoming: { headers: { 'accept-language': 'fr' } } }
  return { exchange, session, parameters: new Parameters(Object.entries(parameters)), locale: undefined }
}

const unavailable = {
  isAvailable: false,
  get: () => assert.unreachable('The store is down'),
  set: () => assert.unreachable('The store is down'),
}

test('while the session store is down, a choice holds for its request and others follow the header', () => {
  const choosing = contextWith({ lang: ['de'] }, unavailable)
  selectLocale(choosing, rules)
  assert.is(choosing.locale.tag, 'de')
  assert.is(choosing.parameters.size, 0)

  const later = contextWith({}, unavailable)
  selectLocale(later, rules)
  assert.is(localeResolver({})(later).tag, 'fr')
})

test('struts.locale outranks the header', () => {
  assert.is(localeResolver({ fixed: 'zh-CN' })(contextWith({})).tag, 'zh-CN')
})

test('the parameters of an interceptor that was left out still count for their own request', () => {
  const resolve = localeResolver({ rules: { requestOnly: 'once', parameter: 'lang' } })
  assert.is(resolve(contextWith({ lang: ['de_DE'] })).tag, 'de-DE')
})

test('a cache does not grow with the number of keys that clients invent', () => {
  const cache = new Map()
  for (let index = 0; index < 5000; index++)
    assert.is(
      cached(cache, `key${index}`, () => index),
      index,
    )
  assert.is(cache.size, 256)
})
