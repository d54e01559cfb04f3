import { assert, test } from '#test'
import { action, application, field, ref, rule, validators } from './application.js'

/** Each file has one mistake, and belongs to a class of its own. */
const brokenRules: Record<string, [xml: string, diagnostic: string, words: string]> = {
  Malformed: ['<validators><field name="name"></validators>', 'unreadable_validation_file', 'field'],
  UnknownType: [validators(field('name', 'requiredString', '')), 'unknown_validator', 'Did you mean "requiredstring"?'],
  NoField: [validators(rule('int', '')), 'missing_validator_param', '"fieldName"'],
  NoPattern: [validators(field('name', 'regex', '')), 'missing_validator_param', '"regex"'],
  BadBound: [validators(field('name', 'int', '', { min: 'ten' })), 'bad_validator_param', 'a whole number'],
  BadPattern: [validators(field('name', 'regex', '', { regex: '[a' })), 'bad_validator_param', 'a valid pattern'],
  TextPattern: [
    validators(field('name', 'regex', '', { regexExpression: '${name}' })),
    'bad_validator_param',
    'RegExp',
  ],
  NotADate: [validators(field('name', 'date', '')), 'unfit_validated_field', 'not a date'],
  NotANumber: [validators(field('name', 'even', '')), 'unfit_validated_field', 'Even.isValid()'],
}

/** These rules still run. */
const doubtfulRules: typeof brokenRules = {
  Misspelt: [validators(field('nmae', 'required', 'none')), 'unknown_validated_field', 'Did you mean "name"?'],
  OddParam: [
    validators(field('name', 'stringlength', '', { maxlength: '1' })),
    'unknown_validator_param',
    '"maxLength"?',
  ],
  NoRules: [validators(field('name', 'visitor', '')), 'nothing_to_visit', '"name"'],
  NoText: [
    validators(
      '<field name="name"><field-validator type="requiredstring"><message key="gone"/></field-validator></field>',
    ),
    'missing_rule_message',
    '"gone"',
  ],
}

const cases = Object.entries({ ...brokenRules, ...doubtfulRules })
const required = validators(field('name', 'requiredstring', 'none'))

const app = application({
  actions: [
    ...cases.map(([name]) => action(name, name)),
    ...['Bare', 'Unaware', 'Schema', 'Ported'].map((name) => action(name, name)),
    action('guarded', 'Even', ref('roles', { disallowedRoles: 'banned' })),
    action('noRoles', 'Even', ref('roles', { allowedRoles: '' })),
    action('unguarded', 'Posted', ref('params')),
  ],
  imports: 'HttpPost',
  preamble: "import { z } from 'zod'",
  classes: {
    ...Object.fromEntries([...cases.map(([name]) => name), 'Ported'].map((name) => [name, "{ name = '' }"])),
    Even: '{ isValid(value: number) { return value % 2 === 0 } }',
    Posted: "{ @HttpPost override execute() { return 'success' } }",
    Schema: "{ static schema = z.object({ nmae: z.string('none') }); name = '' }",
  },
  files: {
    ...Object.fromEntries(cases.map(([name, [xml]]) => [`src/app/${name}-validation.xml`, xml])),
    'src/validators.xml': `<validators>
      <validator name="even" class="app.Even"/><validator name="java" class="app.NotPorted"/>
    </validators>`,
    'src/app/Ported-validation.xml': validators(field('name', 'java', '')),
    'src/app/Unaware.ts': `// @ts-nocheck
      import { ActionSupport, type SessionAware } from 'gusset'
      export class Unaware extends ActionSupport implements SessionAware {}`,
    'src/app/Bare.ts': "export class Bare { name = ''; execute() { return 'success' } }",
    'src/app/Bare-validation.xml': required,
    'src/app/Shema-validation.xml': required,
    'src/app/Schema-execute-validation.xml': required,
  },
})

async function reported(file: string, name: string, words: string) {
  const found = (await app.diagnostics()).filter((diagnostic) => diagnostic.file === file && diagnostic.name === name)
  assert.match(found.map(({ message, fix }) => `${message} ${fix}`).join('\n'), words, `${name} in ${file}`)
}

test('each mistake in a file is reported there', async () => {
  for (const [name, [, diagnostic, words]] of cases) await reported(`src/app/${name}-validation.xml`, diagnostic, words)
  assert.equal(await app.typeErrors(), '')
})

test('no request passes a rule that could not be compiled', async () => {
  for (const name of [...Object.keys(brokenRules), 'Ported']) assert.is((await app.get(`/${name}`)).status, 500, name)
  await reported('src/validators.xml', 'unfit_helper_class', 'app.NotPorted')
})

test('a doubtful rule runs as it would in Struts', async () => {
  assert.equal(await app.errors('/Misspelt'), ['nmae: none'])
  assert.equal(await app.errors('/NoText'), ['name: gone'])
  assert.equal(await app.errors('/OddParam'), [])
})

test("a schema's fields are checked too", async () => {
  await reported('src/app/Schema.ts', 'unknown_validated_field', 'Did you mean "name"?')
})

test('a file that nothing uses is reported', async () => {
  await reported('src/app/Shema-validation.xml', 'orphan_validation_file', 'Did you mean "app.Schema"?')
  await reported('src/app/Schema-execute-validation.xml', 'unknown_validation_alias', '"execute"')
})

test('a guard that cannot work fails closed', async () => {
  await reported('src/app/Bare.ts', 'nowhere_for_errors', 'ActionSupport')
  await reported('src/app/Unaware.ts', 'missing_aware_method', 'withSession()')
  await reported('src/struts.xml', 'missing_principal_provider', 'gusset.principalProvider')
  for (const name of ['Bare', 'Unaware', 'guarded', 'noRoles']) assert.is((await app.get(`/${name}`)).status, 500, name)
  await reported('src/struts.xml', 'missing_roles', 'allowedRoles')
  await reported('src/app/Posted.ts', 'mark_without_interceptor', '"httpMethod"')
})

test('what would stop Struts from starting is an error, and a missing input result a warning', async () => {
  const broken = application({
    results: ['success'],
    actions: [
      action(
        'a',
        'A',
        ref('coop', { mode: 'strict' }) + ref('csp', { reportUri: 'a; b' }) + ref('timer', { logLevel: 'loud' }),
      ),
      action('b', 'A', '', 'save'),
      action('c', 'A'),
    ],
    imports: 'InputConfig',
    classes: { A: "{ name = ''; @InputConfig({ methodName: 'gone' }) save() { return 'success' } }" },
    files: {
      'src/app/A-validation.xml': required,
      'src/validators.xml': '<validators><validator name="x"/></validators>',
    },
  })
  assert.equal(await broken.diagnosticNames(), [
    ...Array(3).fill('bad_interceptor_setting'),
    'incomplete_validator_definition',
    ...Array(2).fill('missing_result'),
    'unknown_input_method',
  ])
})
