import { assert, test } from '#test'
import { jsp } from '#test/project'
import { projectOf } from './pages.js'

const simple = (tags) => `<s:form id="f" action="save" theme="simple">${tags}</s:form>`
const inForm = (markup) => `<form id="f" name="f" action="/save.action" method="post">${markup}</form>`

/** What it shows, the page, the query, and the answer without its line breaks. */
const cases = [
  [
    'a form keeps a query, a URL and a computed target',
    `<s:form action="save?a=1&b=2" theme="simple"/><s:form action="/save.action" theme="simple"/><s:form action="%{'sa' + text}" theme="simple"/>`,
    'text=ve',
    '<form id="save" name="save" action="/save.action?a=1&amp;b=2" method="post"></form>' +
      '<form id="save" name="save" action="/save.action" method="post"></form>'.repeat(2),
  ],
  [
    'a computed index is bound to its property',
    simple('<s:iterator value="people" status="s"><s:textfield name="people[%{#s.index}].age"/></s:iterator>'),
    '',
    inForm(
      '<input type="text" name="people[0].age" value="30" id="f_people_0__age"/><input type="text" name="people[1].age" value="17" id="f_people_1__age"/>',
    ),
  ],
  [
    'a computed name is never evaluated',
    '<s:hidden name="%{text}" theme="simple"/>',
    'text=price',
    '<input type="hidden" name="price" value="" id="price"/>',
  ],
  [
    'a field that did not convert shows what was typed',
    '<s:textfield name="count" theme="simple"/>',
    'count=t%22n',
    '<input type="text" name="count" value="t&quot;n" id="count"/>',
  ],
  [
    'a name that the action lacks shows nothing',
    '<s:textfield name="other" theme="simple"/><s:password name="count" theme="simple"/>',
    '',
    '<input type="text" name="other" value="" id="other"/><input type="password" name="count" id="count"/>',
  ],
  [
    'an included page knows its form',
    `<s:form theme="simple"><jsp:include page="parts/field.jsp"/></s:form>`,
    '',
    /<input type="text" name="count" value="3" id="case\d+_count"\/><\/form>$/,
  ],
  [
    'a checkbox can have its marker',
    '<s:checkbox name="active" submitUnchecked="true" disabled="disabled" theme="simple"/>',
    'active=false',
    '<input type="checkbox" name="active" value="true" disabled="disabled" id="active"/><input type="hidden" id="__checkbox_active" name="__checkbox_active" value="true" disabled="disabled"/>',
  ],
  [
    'a select has groups, and several values',
    `<s:select name="picked" list="{'red', 'x'}" multiple="true" theme="simple"><s:optgroup label="More" list="#{'blue': 'Blue'}"/></s:select>`,
    '',
    '<select name="picked" id="picked" multiple="multiple"><option value="red" selected="selected">red</option><option value="x">x</option>' +
      '<optgroup label="More"><option value="blue" selected="selected">Blue</option></optgroup></select>' +
      '<input type="hidden" id="__multiselect_picked" name="__multiselect_picked" value=""/>',
  ],
  [
    'options take messages and titles',
    `<s:select name="colour" list="{'red'}" listValueKey="top" listTitle="top" theme="simple"/>`,
    '',
    '<select name="colour" id="colour"><option value="red" title="red">Rot</option></select>',
  ],
  [
    'a list of unknown type may be a map',
    '<s:select name="x" list="#request.loose" theme="simple"/>',
    'text=v',
    '<select name="x" id="x"><option value="k">v</option></select>',
  ],
  [
    'buttons choose an action or a method',
    simple(
      '<s:submit action="save"/><s:submit method="execute" key="count"/><s:reset type="button"><b>No</b></s:reset>',
    ),
    '',
    inForm(
      '<input type="submit" value="Submit" id="f_save" name="action:save"/><input type="submit" value="How many" id="f_count" name="method:execute"/>' +
        '<button type="reset" value="Reset" id="f_0"><b>No</b></button>',
    ),
  ],
  [
    'a label shows its property, else its message',
    '<s:label name="count" for="x" theme="simple"/><s:label key="red" theme="simple"/>',
    '',
    '<label id="count" for="x">3</label><label id="red">Rot</label>',
  ],
  [
    'fielderror takes its fields as params',
    '<s:fielderror><s:param>count</s:param></s:fielderror>',
    'fails=true',
    '<ul class="errorMessage"><li><span>Too low</span></li></ul>',
  ],
  [
    'xhtml puts errors in a row of their own',
    '<s:textfield key="count" labelposition="top" errorPosition="bottom"><s:param name="after">!</s:param></s:textfield>',
    'fails=true',
    '<tr><td class="tdLabelTop" colspan="2"><label for="count" class="errorLabel">How many:</label></td></tr>' +
      '<tr><td class="tdInput"><input type="text" name="count" value="3" id="count"/>!</td></tr>' +
      '<tr errorFor="count"><td class="tdErrorMessage" colspan="2"><span class="errorMessage">Too low</span></td></tr>',
  ],
  [
    'css_xhtml has the boxes that style sheets name',
    '<s:textfield name="count" label="N" requiredLabel="true" theme="css_xhtml"/>',
    'fails=true',
    '<div id="wwgrp_count" class="wwgrp"><div id="wwerr_count" class="wwerr"><div errorFor="count" class="errorMessage">Too low</div></div>' +
      '<div id="wwlbl_count" class="wwlbl"><label for="count" class="errorLabel"><span class="required">*</span>N:</label></div><br/>' +
      '<div id="wwctrl_count" class="wwctrl"><input type="text" name="count" value="3" id="count"/></div></div>',
  ],
  [
    'a component reads its params',
    '<s:component template="badge.jsp" theme="simple" title="T"><s:param name="n" value="count"/></s:component><s:div cssClass="c">x</s:div>',
    '',
    'T=3<div class="c">x</div>',
  ],
  [
    'a name may start with a variable',
    '<s:set var="p" value="people[1]"/><s:hidden name="p.name" theme="simple"/>',
    '',
    '<input type="hidden" name="p.name" value="Bob" id="p_name"/>',
  ],
  [
    "a field shows its property through the application's converter",
    '<s:hidden name="people[0].nick" theme="simple"/>',
    '',
    '<input type="hidden" name="people[0].nick" value="@annie" id="people_0__nick"/>',
  ],
] as const

const project = projectOf(
  {
    ...Object.fromEntries(cases.map(([, page], index) => [`case${index}.jsp`, jsp(page)])),
    'save.jsp': jsp('<s:token/><s:token/>'),
    'nonce.jsp': jsp('<s:head/><s:link rel="stylesheet" href="a.css"/><s:script src="a.js" defer="true"/>'),
    'absent.jsp': jsp('<s:select name="colour" list="absent"/>'),
    'src/demo/Person-conversion.properties': 'nick=demo.Handle',
    'src/demo/Handle.ts': `export class Handle {
      convertFromString(text: string) { return text.slice(1) }
      convertToString(value: string | null) { return '@' + value }
    }`,
    'webapp/WEB-INF/parts/field.jsp': jsp('<s:textfield name="count"/>'),
    'webapp/template/simple/badge.jsp': jsp(
      '<s:property value="parameters.title"/>=<s:property value="attributes.n"/>',
    ),
  },
  { constants: { 'struts.enable.DynamicMethodInvocation': true, 'struts.mapper.action.prefix.enabled': true } },
)
let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server.stop())

for (const [index, [name, , query, expected]] of cases.entries()) {
  test(name, async () => {
    const text = (await server.get(`/case${index}.action?${query}`)).text.replaceAll('\n', '')
    if (typeof expected === 'string') assert.is(text, expected)
    else assert.match(text, expected)
  })
}

test('the forms of a page share one token', async () => {
  const tokens = (await server.get('/save.action')).text.match(/name="token" value="[^"]+"/g)
  assert.equal(tokens, [tokens[0], tokens[0]])
})

test("styles and scripts carry the policy's nonce", async () => {
  const { text, headers } = await server.get('/nonce.action')
  const nonce = /'nonce-([^']+)'/.exec(headers['content-security-policy-report-only'])[1]
  assert.match(text, `<style nonce="${nonce}">`)
  assert.match(
    text,
    `<link rel="stylesheet" href="a.css" nonce="${nonce}"/><script defer src="a.js" nonce="${nonce}"></script>`,
  )
})

test('a list that is null fails the request, and the log says what to do', async () => {
  assert.is((await server.get('/absent.action')).status, 500)
  await server.logged(/absent.*is null\. Fill it in prepare/)
})

test('the generated views pass the compiler', async () => {
  assert.is(await project.typecheck(), '')
})
