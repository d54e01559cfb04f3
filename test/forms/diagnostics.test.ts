import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'
import { placesIn, projectOf } from './pages.js'

/** Each page starts on its line 2. */
const pages = {
  fields: [
    '<s:form action="fields">\n<s:textfield name="cuont"/>\n<s:hidden name="price"/>\n<s:hidden name="people[%{count}].age"/><s:hidden name="price" disabled="true"/></s:form>',
    ['unbound_field 3:20', 'unbound_field 4:17'],
  ],
  target: [
    '<s:form action="feilds"/><s:form action="j_security_check"/><s:form action="https://example.com/"/>',
    ['unknown_action 2:17'],
  ],
  computed: ['<s:textfield name="%{text}"/><s:textfield name="%{text}" value=""/>', ['computed_field_name 2:1']],
  group: ['<s:optgroup list="colours"/>', ['misplaced_optgroup 2:1']],
  buttons: [
    '<s:submit method="execute"/>\n<s:submit action="fields"/>',
    ['button_prefix_off 2:1', 'button_prefix_off 3:1'],
  ],
  script: [
    '<s:form action="fields" validate="true">\n<s:file template="mine"/></s:form>',
    ['client_validation 2:1', 'ignored_form_attribute 3:9'],
  ],
  theme: ['<s:textfield theme="mine"/>', ['custom_theme 2:1']],
  variable: [`<s:set var="theme" value="'simple'"/>\n<s:file/><s:file theme="simple"/>`, ['theme_in_variable 3:1']],
  hidden: ['<s:hidden key="price"/>', []],
  component: ['<s:component template="none"/>', ['missing_component 2:1']],
}

let diagnostics
test.before(async () => {
  diagnostics = await projectOf({
    ...Object.fromEntries(Object.entries(pages).map(([name, [page]]) => [`${name}.jsp`, jsp(`\n${page}`)])),
    'list.jsp': jsp('\n<s:select name="colour" list="nope"/>'),
    'src/template/mine/theme.properties': 'parent = simple',
    'src/template/xhtml/controlheader.ftl': '',
  }).diagnostics()
})

for (const [name, [, expected]] of Object.entries(pages)) {
  test(`${name}: ${expected}`, () => assert.equal(placesIn(diagnostics, `${name}.jsp`), expected))
}

const named = (wanted) => diagnostics.filter(({ name }) => name === wanted)

test('an unbound field gets a near name, or the advice to mark it', () => {
  assert.equal(
    named('unbound_field').map(({ fix }) => fix),
    ['Did you mean "count"?', 'Declare "price" in Page as a Param, deep enough to reach "price".'],
  )
})

test('a list that does not exist', () => {
  assert.ok(placesIn(diagnostics, 'list.jsp').includes('missing_list 2:31'))
})

test("an application's theme is written as its parent, and its templates are pointed out", () => {
  assert.match(named('custom_theme')[0].message, 'in the theme "simple"')
  assert.equal(
    named('overridden_templates').map(({ file }) => file),
    ['src/template/xhtml/controlheader.ftl'],
  )
})

test('a list that only the action method fills will be empty on the input page', async () => {
  const action = (name, members) =>
    `import { ActionSupport, type Int, type Param, type Preparable } from 'gusset'
    export class ${name} extends ActionSupport ${name === 'Prepared' ? 'implements Preparable' : ''} { size: Param<Int> = 0; sizes: number[] = []; ${members} }`
  const mapping = (name) =>
    `<action name="${name}" class="${name}"><result name="success,input">/WEB-INF/form.jsp</result></action>`
  const found = await createProject({
    'src/struts.xml': strutsXml(
      `<package name="p" extends="struts-default">${['Late', 'Prepared'].map(mapping).join('')}</package>`,
    ),
    'src/Late.ts': action('Late', "override execute() { this.sizes = [1]; return 'success' }"),
    'src/Prepared.ts': action('Prepared', 'prepare() { this.sizes.push(1) }'),
    'webapp/WEB-INF/form.jsp': jsp('\n<s:select name="size" list="sizes"/>'),
  }).diagnostics()
  assert.equal(placesIn(found, 'form.jsp'), ['list_empty_on_input 2:29'])
  assert.match(found.find(({ name }) => name === 'list_empty_on_input').message, /of Late: only execute\(\) fills it/)
})

test('old dialects keep their meanings of required and of the checkbox marker', async () => {
  const page = jsp('<s:checkbox name="active" required="true"/>')
  const generated = await projectOf({ 'old.jsp': page }, { version: '2.0' }).generate()
  const view = generated['views/WEB-INF/old.jsp.ts']
  assert.match(view, '<span class="required">*</span>')
  assert.match(view, 'name="__checkbox_active"')
  assert.not.match(view, 'required="true"')
})
