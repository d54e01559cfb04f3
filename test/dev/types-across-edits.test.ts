import { assert, test } from '#test'
import { jsp, strutsXml } from '#test/project'
import { watched } from './watched.js'

// After an edit to one action, its types come from a new checker, and those of the other from the old one.
const action = (name, fields, more = '') => `import { type Param } from 'gusset'
import { Base } from './Base.js'
import type { Address, Node, Page, Size } from './types.js'
export class ${name} extends Base { ${fields}; ${more} }`

const files = (fields, base = '') => ({
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="json-default">
    <global-results><result name="input" type="json"/></global-results>
    <action name="a" class="app.A"><result type="json"/></action>
    <action name="b" class="app.B"><result type="json"/></action>
    <action name="on" class="app.A"><result type="chain">b</result></action></package>`),
  'src/app/types.ts': `export type Address = { street: string }
    export interface Page<T> { items: T[] }
    export interface Node { name: string; parent: Node | null }
    export enum Size { SMALL, LARGE }`,
  'src/app/Base.ts': `import { ActionSupport, type Param } from 'gusset'\nexport class Base extends ActionSupport { ${base} }`,
  'src/app/A.ts': action('A', fields),
  'src/app/B.ts': action('B', fields),
})

const shared = {
  'an alias': ['home: Param<Address | null> = null'],
  'a generic type': ['page: Param<Page<Address> | null> = null'],
  'a mapped type': ['part: Param<Partial<Address>> = {}'],
  'a recursive type': ['node: Param<Node | null> = null'],
  'an enum and a list': ['size: Param<Size | null> = null; list: Address[] = []'],
  'a type that a base class spells out': ['', 'box: Param<{ width: number }> = { width: 0 }'],
  'a type that a base class infers': ['', 'box = { width: 0 }; pair: [number, string] = [0, ""]'],
}

for (const [kind, [fields, base]] of Object.entries(shared)) {
  test(`two actions go on sharing ${kind}`, async () => {
    const edit = await watched(files(fields, base))
    for (const name of ['B', 'A']) {
      const { changed } = await edit(name, { [`src/app/${name}.ts`]: action(name, fields, 'extra = 0') })
      assert.ok(changed.includes(`classes/app.${name}.ts`), `${changed}`)
    }
  })
}

test('two actions go on sharing an intersection that a third module infers', async () => {
  const boxed = (name, more) => `import { box } from './box.js'\n${action(name, 'box = box', more)}`
  const edit = await watched({
    ...files(''),
    'src/app/box.ts': 'export const box = Object.assign({ width: 0 }, { height: 0 })',
    'src/app/A.ts': boxed('A'),
    'src/app/B.ts': boxed('B'),
  })
  assert.ok((await edit('a field', { 'src/app/B.ts': boxed('B', 'extra = 0') })).changed.includes('classes/app.B.ts'))
})

test('two uses of an alias that is local to a generic function stay two types', async () => {
  const boxed = (name, value) => `import { box } from './box.js'\n${action(name, `box = box(${value})`)}`
  const edit = await watched({
    ...files(''),
    'src/app/box.ts': 'export function box<T>(held: T) { type Box = { held: T }; return { held } as Box }',
    'src/app/A.ts': boxed('A', "''"),
    'src/app/B.ts': boxed('B', "''"),
  })
  const { modules } = await edit('a number', { 'src/app/B.ts': boxed('B', '0') })
  assert.is(modules.get('json.ts').match(/function writeBox/g).length, 2)
})

test('a list is copied along a chain for as long as its items fit', async () => {
  const edit = await watched(files('list: Address[] = []'))
  const misfit = await edit('other items', { 'src/app/B.ts': action('B', 'list: Node[] = []') })
  const wider = await edit('wider items', { 'src/app/B.ts': action('B', 'list: Partial<Address>[] = []') })
  assert.ok([misfit, wider].every(({ changed }) => changed.includes('actions/p.ts')))
})

const shown = (more) => ({
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="struts-default">
    <action name="a" class="app.A"><result>/WEB-INF/a.jsp</result></action></package>`),
  'webapp/WEB-INF/a.jsp': jsp('${value}'),
  ...more,
})
const view = 'views/WEB-INF/a.jsp.ts'

test('a type reaches a module that does not import it, by an augmentation', async () => {
  const user = (type) => `export interface User { name: ${type} }`
  const edit = await watched(
    shown({
      'src/app/A.ts': `import { ActionSupport } from 'gusset'
        export class A extends ActionSupport { get value() { return this.context.session.get('user')?.name } }`,
      'src/app/session.ts':
        "import type { User } from './User.js'\ndeclare module 'gusset' { interface SessionData { user: User } }",
      'src/app/User.ts': user('string'),
    }),
  )
  assert.ok((await edit('the type', { 'src/app/User.ts': user('number') })).changed.includes(view))
})

test('an import leads to a file that is added, and away from it again', async () => {
  const edit = await watched(
    shown({
      'src/app/A.ts':
        "import { first } from './values'\nexport class A { value = first; execute() { return 'success' } }",
      'src/app/values/index.ts': "export const first: string = ''",
    }),
  )
  for (const text of ['export const first: number = 0', null]) {
    assert.ok((await edit(`${text}`, { 'src/app/values.ts': text })).changed.includes(view))
  }
})

test('a body that was as good as the old one is read again when what it uses changes', async () => {
  const source = (name) => `import * as values from './values.js'
    export class A { execute() { return 'success' } get value() { const found = values.${name}; return [found] } }`
  const values = (type) => `export declare const one: string, other: ${type}`
  const edit = await watched(shown({ 'src/app/A.ts': source('one'), 'src/app/values.ts': values('string') }))
  assert.equal((await edit('the body', { 'src/app/A.ts': source('other') })).changed, [])
  assert.ok((await edit('the import', { 'src/app/values.ts': values('number') })).changed.includes(view))
})

test('a body comes to return another type that prints alike', async () => {
  const rows = (type) => `interface Row { cell: ${type} }\nexport declare const row: Row`
  const source = (name) => `import * as one from './one.js'\nimport * as two from './two.js'
    export class A { execute() { return 'success' } get value() { const found = ${name}.row; return found } }`
  const edit = await watched(
    shown({
      'webapp/WEB-INF/a.jsp': jsp('${value.cell}'),
      'src/app/A.ts': source('one'),
      'src/app/one.ts': rows('string'),
      'src/app/two.ts': rows('number'),
    }),
  )
  assert.ok((await edit('the body', { 'src/app/A.ts': source('two') })).changed.includes(view))
})

test('edits to more classes than checkers are kept for', async () => {
  const source = (number, more = '') => `export class C${number} { ${more} execute() { return 'none' } }`
  const numbers = Array.from({ length: 50 }, (_, number) => number)
  const edit = await watched({
    'src/struts.xml': strutsXml(
      '<package name="p" extends="struts-default"><action name="c*" class="app.C{1}"/></package>',
    ),
    ...Object.fromEntries(numbers.map((number) => [`src/app/C${number}.ts`, source(number)])),
  })
  for (const number of numbers) {
    const text = source(number, "name: import('gusset').Param<string> = '';")
    const { changed } = await edit(`class ${number}`, { [`src/app/C${number}.ts`]: text })
    assert.ok(changed.includes(`classes/app.C${number}.ts`))
  }
})
