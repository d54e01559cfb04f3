import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { assert, test } from '#test'
import { awaited, code, comment, declaration, functionSource, imported, lines, nothing, object, quote } from './code.js'
import { printModules } from './modules.js'

const print = (statements) =>
  new Map([...printModules([{ file: 'app.ts', statements }], 'generated')].map(([file, { text }]) => [file, text]))
const body = (text) => text.split('\n').slice(1).join('\n').trim()
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(..."'\\`${}\n\r\u2028/*"), fc.nat(0xffff).map(String.fromCharCode)),
})

test('any text comes back from its literal unchanged', () => {
  fc.assert(
    fc.property(anyText, (text) => runInNewContext(quote(text)) === text),
    { seed: 1 },
  )
})

test('no text ends a comment or makes it a directive', () => {
  assert.is(body(print(comment('@ts-nocheck\nthrow 1\u2028x')).get('app.ts')), '// ts-nocheck throw 1 x')
})

test('__proto__ is an ordinary key', () => {
  assert.is(body(print(object(Object.fromEntries([['__proto__', 1]]))).get('app.ts')), "{ ['__proto__']: 1 }")
})

test('a key is shorthand only if its value is given that very name', () => {
  const [table, taken] = [imported('./a.ts', 'table'), imported('./b.ts', 'table')]
  const printed = print(lines([object({ table, other: table }), object({ table: taken })])).get('app.ts')
  assert.match(printed, '{ table, other: table }\n{ table: table2 }')
})

test('a parameter that the body does not use gets an underscore', () => {
  const parameters = [code`value: Item`, code`trail: Trail`]
  const source = functionSource(code`write`, { parameters, returns: code`string`, body: code`return value.trail` })
  assert.match(print(source).get('app.ts'), 'write(value: Item, _trail: Trail)')
})

test('nested fragments are indented, and empty ones leave no line', () => {
  const block = code`
    if (ready) {
      ${nothing}
      ${lines([code`first()`, false, code`second(${"it's"})`])}
    }
  `
  assert.is(body(print(block).get('app.ts')), "if (ready) {\n  first()\n  second('it\\'s')\n}")
})

test('a function is async exactly when its own body awaits', () => {
  const source = functionSource(code`load`, { parameters: [], returns: code`void`, body: awaited(code`x`) })
  assert.is(body(print(source).get('app.ts')), 'async function load(): Promise<void> {\n  await x\n}')
  assert.is(source.awaits, false)
})

test('only what is reached is written, with its imports and exports', () => {
  const Shop = imported('./src/Shop.ts', 'Shop')
  const used = declaration({ file: 'parts/a.ts', name: 'make shop' }, (name) => code`const ${name} = new ${Shop}()`)
  declaration({ file: 'parts/b.ts', name: 'unused' }, (name) => code`const ${name} = 1`)
  const files = print(code`start(${used})`)
  assert.equal([...files.keys()], ['app.ts', 'parts/a.ts'])
  assert.is(body(files.get('app.ts')), "import { makeShop } from './parts/a.js'\n\nstart(makeShop)")
  assert.is(
    body(files.get('parts/a.ts')),
    "import { Shop } from '../../src/Shop.js'\n\nexport const makeShop = new Shop()",
  )
})

test('imports give way to globals, locals and each other', () => {
  const [first, second] = ['./a.ts', './b.ts'].map((from) => imported(from, 'Map'))
  assert.match(print(code`new Map([${first}, ${second}])`).get('app.ts'), 'new Map([Map2, Map3])')
})

test('a file name cannot leave the generated folder', () => {
  const stray = declaration({ file: '../../etc/x y.ts', name: 'x' }, (name) => code`const ${name} = 1`)
  assert.equal([...print(stray).keys()], ['_./_./etc/x_y.ts', 'app.ts'])
})
