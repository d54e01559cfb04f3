import { assert, test } from '#test'
import { jsp } from '#test/project'
import { placesIn, projectOf } from './pages.js'

const view = (source) => `import * as g from 'gusset'\nimport type { Page } from '../../src/demo/Page.js'\n${source}`
const showing = (content) => view(`export default (action: Page, context: g.ActionContext) => g.html\`${content}\``)
const shop = (body) => jsp(`<%@ taglib prefix="shop" uri="urn:shop" %>${body}`)

const library = `
import { type ActionContext, html, type Markup } from 'gusset'
import type { Person } from './Person.js'

export const uri = 'urn:shop'
export const panel = (tag: { title: string; level?: 'info' | 'warning'; body: Markup }) =>
  html\`<section class="\${tag.level ?? 'info'}"><h2>\${tag.title}</h2>\${tag.body}</section>\`
export const names = async (tag: { of: Person[]; limit?: number }, context: ActionContext) =>
  \`<\${context.actionName}: \${tag.of.slice(0, tag.limit).map(({ name }) => name)}>\`
export const card = (tag: { person: Person }) => tag.person.name`

const project = projectOf({
  'fields.view.ts': showing(`\${g.errorSummary(context)}\${g.statusMessages(context)}
\${g.inputField(context, { name: 'count', label: 'Count', hint: 'A number', value: action.count, required: true })}
\${g.inputField(context, { name: 'when', label: 'When', type: 'date', value: action.when, attributes: { min: '2020-01-01' } })}
\${g.inputField(context, { name: 'secret', label: 'Secret', type: 'password', value: action.text })}
\${g.textareaField(context, { name: 'text', label: 'Text', value: action.text })}
\${g.checkboxField(context, { name: 'active', label: 'Active', value: action.active })}
\${g.selectField(context, { name: 'colour', label: 'Colour', choices: ['red', 'green'], value: action.colour, placeholder: '-' })}
\${g.choiceField(context, { name: 'picked', label: 'Picked', choices: [{ value: 'red', label: '<R>' }], value: action.picked, multiple: true })}`),
  'links.view.ts': showing(
    `<a href="\${g.urlFor(context, '/fields', { a: ['1 &', 2], b: null })}"></a>\${g.tokenField(context)}`,
  ),
  'loose.view.ts': view(
    'export default async ({ text }: { text: string }) => g.html`<p>${await Promise.resolve(text)}</p>`',
  ),
  'tags.jsp': shop(
    '<shop:panel title="Hi ${text}" level="warning"><b>${text}</b></shop:panel><shop:names of="people" limit="1"/>',
  ),
  'null.jsp': shop('<shop:card person="${nobody}"/>'),
  'marked.ftl': '<#assign shop = JspTaglibs["urn:shop"]><@shop.names of=people limit=count/>',
  'src/demo/shop.tags.ts': library,
})
let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server.stop())

test('the field helpers write labelled controls with their values', async () => {
  const { text, headers } = await server.get('/fields.action?text=%3Cb%3E')
  assert.match(headers['content-type'], /^text\/html; ?charset=utf-8$/i)
  assert.equal(text.split('\n').slice(1), [
    '<div class="field"><label for="count">Count</label> <div class="field-hint" id="count-hint">A number</div><input id="count" name="count" required aria-describedby="count-hint" type="text" value="3"></div>',
    '<div class="field"><label for="when">When</label> <input id="when" name="when" min="2020-01-01" type="date" value="2021-03-04"></div>',
    '<div class="field"><label for="secret">Secret</label> <input id="secret" name="secret" type="password"></div>',
    '<div class="field"><label for="text">Text</label> <textarea id="text" name="text">&lt;b&gt;</textarea></div>',
    '<div class="field"><input id="active" name="active" type="checkbox" value="true" checked><input type="hidden" name="__checkbox_active" value=""> <label for="active">Active</label></div>',
    '<div class="field"><label for="colour">Colour</label> <select id="colour" name="colour"><option value="">-</option><option value="red">red</option><option value="green" selected>green</option></select></div>',
    '<fieldset id="picked" class="field"><legend>Picked</legend><label><input type="checkbox" name="picked" value="red" checked> &lt;R&gt;</label><input type="hidden" name="__multiselect_picked" value=""></fieldset>',
  ])
})

test('controls that are left empty clear their parameters', async () => {
  const { text } = await server.post('/fields.action', { __checkbox_active: '', __multiselect_picked: '' })
  assert.not.match(text, 'checked>')
})

test('a field that did not convert shows what was typed, with its error tied to it', async () => {
  const { text } = await server.get('/fields.action?count=%22ten')
  assert.match(
    text,
    'aria-invalid="true" aria-describedby="count-hint count-error" type="text" value="&quot;ten"><div class="field-error" id="count-error"><p>',
  )
})

test('errors and messages are announced', async () => {
  const [first] = (await server.get('/fields.action?fails=true&text=%3C')).text.split('\n')
  assert.is(
    first,
    '<div class="error-summary" role="alert"><ul><li>&lt;</li></ul></div><div class="status-messages" role="status"><ul><li>&lt;</li></ul></div>',
  )
})

test('links and tokens', async () => {
  const { text, headers } = await server.get('/links.action')
  assert.match(text, /^<a href="\/fields.action\?a=1\+%26&amp;a=2"><\/a>.*name="token" value="[^"]{16,}"/s)
  assert.ok(headers['set-cookie'])
})

test('a view may be async, and take any type that its action fits', async () => {
  assert.is((await server.get('/loose.action?text=%3C')).text, '<p>&lt;</p>')
})

test("the application's own tags serve JSP and FreeMarker", async () => {
  assert.is(
    (await server.get('/tags.action?text=%3C')).text,
    '<section class="warning"><h2>Hi &lt;</h2><b>&lt;</b></section>&lt;tags: Ann&gt;',
  )
  assert.is((await server.get('/marked.action')).text, '&lt;marked: Ann,Bob&gt;')
  assert.is((await server.get('/null.action')).status, 500)
  await server.logged(/person.* of shop:card .* is null/)
})

test('the generated code passes the compiler', async () => {
  assert.is(await project.typecheck(), '')
})

test('views and tags that do not fit are reported', async () => {
  const diagnostics = await projectOf({
    'misfit.view.ts': view('export default (action: { total: number }) => g.html`${action.total}`'),
    'text.view.ts': view("export default () => '<p>'"),
    'link.view.ts': showing("${g.urlFor(context, 'lnk')}"),
    'uses.jsp': shop(
      '\n<shop:panel title="" level="grave"/>\n<shop:names of="colours"/>\n<shop:card/>\n<shop:names of="people" limt="1">x</shop:names>',
    ),
    'src/demo/shop.tags.ts': library,
    'src/demo/bad.tags.ts': 'export const tag = () => 1',
  }).diagnostics()
  assert.equal(placesIn(diagnostics, 'misfit.view.ts'), ['view_type_mismatch 3:17'])
  const misfit = diagnostics.find(({ name }) => name === 'view_type_mismatch')
  assert.is(misfit.severity, 'error')
  assert.match(misfit.message, 'but Page renders it, and has no "total"')
  assert.match(placesIn(diagnostics, 'text.view.ts').join(), /^invalid_view_module 3:\d+$/)
  assert.match(diagnostics.find(({ file }) => file.endsWith('link.view.ts')).fix, '"link"')
  assert.equal(placesIn(diagnostics, 'bad.tags.ts'), ['invalid_tag_library 1:1'])
  assert.equal(placesIn(diagnostics, 'uses.jsp'), [
    'tag_attribute_type 2:22',
    'tag_attribute_type 3:13',
    'missing_tag_attribute 4:1',
    'unexpected_tag_body 5:1',
    'unknown_tag_attribute 5:25',
  ])
})
