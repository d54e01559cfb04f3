import { assert, test } from '#test'
import { isAlike } from './alike.js'
import { Ledger } from './ledger.js'
import { Memo } from './memo.js'
import { Memory } from './memory.js'

/** Works by name, which read `inputs` and note in `done` that they ran. */
function workshop(define) {
  const memory = new Memory(true)
  const [memo, ledger] = [new Memo(memory), new Ledger(memory)]
  const inputs = { a: 1, b: 1 }
  let done = []
  const get = (name) =>
    memo.get(name, (_, offer) => {
      done.push(name)
      return works[name](offer)
    })
  const works = define({ get, ledger, memory, read: (name) => memory.ask(() => inputs[name]) })
  return (names, changes = {}) => {
    Object.assign(inputs, changes)
    done = []
    memory.startLink()
    return { values: names.map(get), done, entries: ledger.keys() }
  }
}

test('work is redone only if an answer differs, and its users only if its value does', () => {
  const link = workshop(({ get, read }) => ({ odd: () => read('a') % 2, word: () => (get('odd') ? 'odd' : 'even') }))
  assert.equal(link(['word']).done, ['word', 'odd'])
  assert.equal(link(['word'], { b: 2 }), { values: ['odd'], done: [], entries: [] })
  assert.equal(link(['word'], { a: 3 }).done, ['odd'])
  assert.equal(link(['word'], { a: 4 }), { values: ['even'], done: ['odd', 'word'], entries: [] })
})

test('work that is skipped still writes its entries, in order, and work that is not asked for does not', () => {
  const link = workshop(({ ledger }) => ({ x: () => ledger.add('x'), y: () => ledger.add('y') }))
  assert.equal(link(['x', 'y']).entries, ['x', 'y'])
  assert.equal(link(['y', 'x']), { values: [undefined, undefined], done: [], entries: ['y', 'x'] })
  assert.equal(link(['x']).entries, ['x'])
})

test('work that depended on coming first is redone when it does not', () => {
  const link = workshop(({ ledger }) => {
    const number = () => {
      const count = ledger.get('count') ?? 0
      ledger.set('count', count + 1)
      return count
    }
    return { x: number, y: number }
  })
  assert.equal(link(['x', 'y']).values, [0, 1])
  assert.equal(link(['y', 'x']).values, [0, 1])
})

test('what was repeated before an answer differed is taken back', () => {
  const link = workshop(({ ledger, read }) => ({
    x() {
      const wasThere = ledger.has('x')
      ledger.add('x')
      return [wasThere, read('a')]
    },
  }))
  link(['x'])
  assert.equal(link(['x'], { a: 2 }).values, [[false, 2]])
})

test('works that lead back to each other are kept or redone together', () => {
  const link = workshop(({ get, read }) => ({
    outer(offer) {
      const node = { inner: undefined, value: 0 }
      offer(node)
      return Object.assign(node, { inner: get('inner'), value: read('a') })
    },
    inner: () => ({ outer: get('outer') }),
  }))
  link(['outer'])
  assert.equal(link(['outer']).done, [])
  const [node] = link(['outer'], { a: 2 }).values
  assert.is(node.inner.outer, node)
})

test('nested work is redone only inside its asker', () => {
  const order = []
  const link = workshop(({ read, memory }) => {
    const nested = new Memo(memory, { isNested: true })
    return {
      outer() {
        order.push('outer')
        return nested.get('inner', () => order.push('inner') && read('a'))
      },
    }
  })
  for (const a of [1, 1, 2]) link(['outer'], { a })
  assert.equal(order, ['outer', 'inner', 'outer', 'inner'])
})

test('work that caught an exception from other work is never skipped', () => {
  const link = workshop(({ get, read }) => ({
    fragile: () => (read('a') === 1 ? JSON.parse('{') : 'whole'),
    careful() {
      try {
        return get('fragile')
      } catch {
        return 'caught'
      }
    },
  }))
  const outcomes = [1, 2, 1].map((a) => link(['careful'], { a }).values[0])
  assert.equal(outcomes, ['caught', 'whole', 'caught'])
})

test('work that has not been asked for in many links is forgotten', () => {
  const link = workshop(() => ({ x: () => 1, y: () => 2 }))
  link(['x', 'y'])
  for (let count = 0; count < 20; count++) assert.equal(link(['x']).done, [])
  assert.equal(link(['x', 'y']).done, ['y'])
})

test('likeness goes by content and order, and for an instance by identity', () => {
  const data = (...keys) => [{ map: new Map(keys.map((key) => [key, /a/])) }]
  assert.ok(isAlike(data('a', 'b'), data('a', 'b')))
  assert.not(isAlike(data('a', 'b'), data('b', 'a')))
  assert.not(isAlike({ a: undefined }, {}))
  assert.not(isAlike(new URL('file:///a'), new URL('file:///a')))
})
