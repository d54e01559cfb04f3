import { assert, test } from '#test'
import { action, application, field, ref, rule, validators } from './application.js'

const shortCircuit = (xml: string) => xml.replace(' type=', ' short-circuit="true" type=')

const app = application({
  actions: [
    ...['Bounds', 'Own', 'Tree', 'Pets', 'Driven', 'Stops', 'Zod', 'Valibot', 'Converted'].map((name) =>
      action(name.toLowerCase(), name),
    ),
    action('zodSave', 'Zod', '', 'save'),
    action('zodList', 'Zod', '', 'list'),
    action('page-*', 'Paged'),
    action('codeOnly', 'Stops', ref('defaultStack', { 'validation.declarative': 'false' })),
    action('filesOnly', 'Stops', ref('defaultStack', { 'validation.programmatic': 'false' })),
    action('byMethod', 'Stops', ref('defaultStack', { 'validation.validateAnnotatedMethodOnly': 'true' })),
  ],
  imports: 'SkipValidation, type Decimal, type Int, type ModelDriven, type Validator',
  preamble: `import { z } from 'zod'
    import * as v from 'valibot'
    import type { Branch } from './Branch.js'
    import { Dog } from './Dog.js'
    import { Pet } from './Pet.js'`,
  classes: {
    Bounds: `{
      price: Param<Decimal | null> = null
      huge: Param<bigint | null> = null
      day: Param<Date | null> = null
      sizes: Param<Int[]> = []
      old: Param<string> = ''
      shaped: Param<string> = ''
      nick: Param<string> = ''
      shape = /^x+$/
      longest = 3
    }`,
    Own: `{ count: Param<Int | null> = null; name: Param<string> = '' }`,
    MultipleOf: `implements Validator<number> { step = 1; isValid(value: number) { return value % this.step === 0 } }`,
    Free: `implements Validator<{ name: string }> { async isValid({ name }: { name: string }) { return name !== 'root' } }`,
    Tree: `{ root: Param<Branch | null> = null }`,
    Pets: `{ pets = new Set([new Pet(), new Dog()]) }`,
    Driven: `implements ModelDriven<Pet> { private pet = new Pet(); getModel() { return this.pet } }`,
    Stops: `{
      a: Param<string> = ''
      open: Param<boolean> = true
      async validate() { await null; this.addActionError('from code') }
    }`,
    Paged: `{ a: Param<string> = '' }`,
    Converted: `{ count: Param<Int | null> = null }`,
    Zod: `{
      static schema = z.strictObject({ age: z.number().min(18, 'too young'), tags: z.array(z.string().max(2, 'long tag')) })
      static saveSchema = z.object({ age: z.number() }).refine(async ({ age }) => age !== 99, 'taken')
      age: Param<Int> = 0
      tags: Param<string[]> = []
      save() { return 'success' }
      @SkipValidation list() { return 'success' }
    }`,
    Valibot: `{
      get schema() { return v.object({ name: v.pipe(v.string(), v.nonEmpty(this.getText('no.name'))) }) }
      getName() { return '' }
    }`,
  },
  files: {
    'src/app/Valibot.properties': 'no.name=Name, please',
    'src/app/Branch.ts': 'export interface Branch { label?: string; twigs?: Branch[] }',
    'src/app/Pet.ts': "export class Pet { name = '' }",
    'src/app/Dog.ts': `import { Pet } from './Pet.js'
      export class Dog extends Pet { licence = '' }`,
    'src/validators.xml': `<validators>
      <validator name="multiple" class="app.MultipleOf"/>
      <validator name="filled" class="com.opensymphony.xwork.validator.validators.RequiredStringValidator"/>
    </validators>`,
    'src/more-validators.xml': '<validators><validator name="free" class="app.Free"/></validators>',
    'src/app/Bounds-validation.xml': validators(
      field('price', 'double', 'not ${minExclusive} to ${maxInclusive}', { minExclusive: '0', maxInclusive: '9.99' }),
      field('huge', 'long', 'huge', { max: '9007199254740992' }),
      field('day', 'date', 'before ${min}', { min: '2020-06-01' }),
      field('sizes', 'int', '${currentValue} is over by ${currentValue - max}', { max: '5' }),
      field('old', 'regex', 'old ${old}', { expression: '\\p{Alpha}+', caseSensitive: 'false' }),
      field('shaped', 'regex', 'shape', { regexExpression: '${shape}' }),
      field('nick', 'stringlength', 'over ${maxLength}', { maxLengthExpression: '${longest}' }),
    ),
    'src/app/Own-validation.xml': validators(
      field('count', 'multiple', 'steps of ${step}', { step: '5' }),
      rule('free', '${name} is taken'),
    ),
    'src/app/Tree-validation.xml': validators(field('root', 'visitor', 'Tree: ')),
    'src/app/Branch-validation.xml': validators(
      rule('expression', 'no leaves', { expression: "label != 'leaf'" }),
      field('label', 'filled', 'no label'),
      field('twigs', 'visitor', '> '),
    ),
    'src/app/Pets-validation.xml': validators(field('pets', 'visitor', '')),
    'src/app/Pet-validation.xml': validators(field('name', 'requiredstring', 'no name')),
    'src/app/Dog-validation.xml': validators(field('licence', 'requiredstring', 'no licence')),
    'src/app/Driven-validation.xml': validators(field('model', 'visitor', '', { appendPrefix: 'false' })),
    'src/app/Stops-validation.xml': validators(
      shortCircuit(rule('expression', 'closed', { expression: 'open' })),
      shortCircuit(field('a', 'requiredstring', 'first')),
      field('open', 'fieldexpression', 'between', { expression: 'false', methodName: 'execute' }),
      field('a', 'requiredstring', 'second'),
    ),
    'src/app/Paged-page-two-validation.xml': validators(field('a', 'requiredstring', 'on page two')),
    'src/app/Converted-validation.xml': validators(field('count', 'conversion', '')),
  },
})

test('the application builds cleanly', async () => {
  assert.equal(await app.typeErrors(), '')
  assert.equal(await app.diagnosticNames(), [])
})

test('bounds are constant or computed, on every kind of number', async () => {
  assert.equal(
    await app.errors('/bounds?price=9.99&huge=9007199254740992&day=2020-06-01&sizes=5&old=Ab&shaped=xx&nick=abc'),
    [],
  )
  assert.equal(
    await app.errors('/bounds?price=0&huge=9007199254740993&day=2020-05-31&sizes=1&sizes=7&old=1&shaped=y&nick=abcd'),
    [
      'price: not 0 to 9.99',
      'huge: huge',
      'day: before 2020-06-01',
      'sizes: 7 is over by 2',
      'old: old 1',
      'shaped: shape',
      'nick: over 3',
    ],
  )
})

test('an expression in a submitted value stays text in the message', async () => {
  assert.equal(await app.errors(`/bounds?old=${encodeURIComponent('${1+1}%{2}{0}')}`), ['old: old ${1+1}%{2}{0}'])
})

test("the application's own validators take params, and may be asynchronous", async () => {
  assert.equal(await app.errors('/own'), [])
  assert.equal(await app.errors('/own?count=10'), [])
  assert.equal(await app.errors('/own?count=7&name=root'), ['root is taken', 'count: steps of 5'])
})

test('a visitor follows a recursive interface', async () => {
  assert.equal(await app.errors('/tree?root.label=a&root.twigs[0].label=leaf&root.twigs[0].twigs[0].label='), [
    'root.twigs[0]: Tree: > no leaves',
    'root.twigs[0].twigs[0].label: Tree: > > no label',
  ])
})

test('a visitor uses the files of the class that an object has', async () => {
  assert.equal(await app.errors('/pets'), [
    'pets[0].name: no name',
    'pets[1].name: no name',
    'pets[1].licence: no licence',
  ])
})

test('a model is visited without a prefix', async () => {
  assert.equal(await app.errors('/driven'), ['name: no name'])
  assert.equal(await app.errors('/driven?name=Rex'), [])
})

test('a short-circuit stops its field, or with no field the whole file, but never validate()', async () => {
  assert.equal(await app.errors('/stops'), ['from code', 'a: first', 'open: between'])
  assert.equal(await app.errors('/stops?open=false'), ['closed', 'from code'])
})

test('params choose among files and methods', async () => {
  assert.equal(await app.errors('/codeOnly'), ['from code'])
  assert.equal(await app.errors('/filesOnly'), ['a: first', 'open: between'])
  assert.equal(await app.errors('/byMethod'), ['from code', 'open: between'])
})

test('a wildcard action has the alias that was requested', async () => {
  assert.equal(await app.errors('/page-one'), [])
  assert.equal(await app.errors('/page-two'), ['a: on page two'])
})

test('an empty message of the conversion validator is the default one', async () => {
  const message = 'count: Invalid field value for field "count".'
  assert.equal(await app.errors('/converted?count=x'), [message, message])
})

test('a schema gives field errors under the names of the form', async () => {
  assert.equal(await app.errors('/zod?age=3&tags=a&tags=abc'), ['age: too young', 'tags[1]: long tag'])
  assert.equal(await app.errors('/zod?age=99'), [])
  assert.equal(await app.errors('/zodSave?age=99'), ['taken'])
  assert.equal(await app.errors('/zodList'), [])
  assert.equal(await app.errors('/valibot'), ['name: Name, please'])
})

test('a schema is awaited only if it may need it', async () => {
  assert.match(await app.generated(), /^ +checkSchemaNow\(action, action\.schema, \{ name: action\.getName\(\) \}\)/m)
  assert.match(await app.generated(), /await checkSchema\(action, Zod\.saveSchema/)
})
