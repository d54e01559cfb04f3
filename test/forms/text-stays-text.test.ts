import fc from 'fast-check'
import { parse } from 'parse5'
import { assert, test } from '#test'
import { jsp } from '#test/project'
import { formTags } from '../../generator/views/tags/forms/index.js'
import { projectOf } from './pages.js'

const each = (names) =>
  names
    .split(' ')
    .map((name) => `${name}="%{text}"`)
    .join(' ')
const common = each(
  'id label labelSeparator cssClass cssStyle cssErrorClass cssErrorStyle title tooltip data-x onclick',
)
const field = `name="text" ${common}`
const list = `list="texts" ${each('listCssClass listCssStyle listTitle')}`

/** Every tag, with the request's text in each attribute that prints. */
const uses = {
  actionerror: each('id cssClass cssStyle'),
  actionmessage: each('id cssClass cssStyle'),
  checkbox: `${field} ${each('fieldValue')} submitUnchecked="true"`,
  checkboxlist: `${field} ${list}`,
  component: `template="/WEB-INF/parts/component.jsp" ${each('title')}`,
  div: each('id name cssClass title'),
  fielderror: each('id cssClass'),
  file: field,
  form: each('action id name method cssClass cssStyle acceptcharset focusElement'),
  head: '',
  hidden: each('name value'),
  label: `${field} ${each('for')}`,
  link: each('href title'),
  optgroup: `${list} ${each('label')}`,
  optiontransferselect: `${field} ${list} doubleList="texts" ${each('doubleName leftTitle rightTitle addToLeftLabel addToLeftOnclick buttonCssClass')}`,
  password: `${field} showPassword="true"`,
  radio: `${field} ${list}`,
  reset: `${each('value name src label align')} type="button"`,
  script: each('src id'),
  select: `${field} ${list} multiple="true" ${each('headerKey headerValue size')}`,
  submit: each('value action method cssClass align'),
  textarea: `${field} ${each('rows')}`,
  textfield: `${each('key type size tooltip tooltipIconPath')} value="%{text}"`,
  token: each('name'),
  updownselect: `${field} ${list} ${each('moveUpLabel')}`,
}

function page(theme) {
  const tag = (name, body = '') =>
    `<s:${name} ${name === 'optgroup' ? '' : `theme="${theme}"`} ${uses[name]}>${body}</s:${name}>`
  const fields = Object.keys(uses).filter((name) => !['form', 'optgroup'].includes(name))
  return jsp(tag('form', fields.map((name) => tag(name, name === 'select' ? tag('optgroup') : '')).join('\n')))
}

const themes = ['simple', 'xhtml', 'css_xhtml']
const project = projectOf({
  ...Object.fromEntries(themes.map((theme) => [`${theme}.jsp`, page(theme)])),
  'webapp/WEB-INF/parts/component.jsp': jsp('<i><s:property value="parameters.title"/></i>'),
})
let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server.stop())

/** The document as a browser reads it: each element with the names of its attributes, and every text and value. */
function read(node, found = { structure: [], texts: [] }) {
  if (node.tagName) found.structure.push(`${node.tagName} ${node.attrs.map(({ name }) => name)}`)
  found.texts.push(...(node.attrs ?? []).map(({ value }) => value), ...(node.nodeName === '#text' ? [node.value] : []))
  for (const child of node.childNodes ?? []) read(child, found)
  return found
}

test('every form tag is tried', () => {
  assert.equal(Object.keys(uses), Object.keys(formTags))
})

for (const theme of themes) {
  test(`any text stays text in the ${theme} theme`, async () => {
    const render = async (text) => read(parse((await server.post(`/${theme}.action`, { text, fails: 'true' })).text))
    const plain = await render('(plain)')
    const isExact = plain.texts.map((text) => text === '(plain)')
    assert.ok(isExact.filter(Boolean).length > 100)

    const pieces = [
      '"',
      "'",
      '<',
      '>',
      '&',
      '&lt;',
      '</textarea>',
      '</select>',
      '<script>',
      '<!--',
      '%{1+1}',
      '${1+1}',
      ' x=',
      '\\',
      '$&',
      'é',
      '😀',
    ]
    const texts = fc
      .array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { minLength: 1 })
      .map((chosen) => `(${chosen.join('')})`)
    const property = fc.asyncProperty(texts, async (text) => {
      const { structure, texts } = await render(text)
      assert.equal(structure, plain.structure)
      for (const [index, found] of texts.entries()) if (isExact[index]) assert.is(found, text)
    })
    await fc.assert(property, { seed: 4, numRuns: 40 })
  })
}

test('the generated views pass the compiler', async () => {
  assert.is(await project.typecheck(), '')
})
