import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

// One mistake to a line: the diagnostic, the action, and a part of its message or fix.
const mistakes = [
  ['unknown_class', '<action name="a" class="app.Logn"/>', 'Did you mean "app.Login"?'],
  ['unsuitable_class', '<action name="b" class="app.Base"/>', 'abstract'],
  ['unknown_method', '<action name="c" class="app.Login" method="exectue"/>', 'Did you mean "execute"?'],
  ['unsuitable_method', '<action name="d" class="app.Login" method="takes"/>', '"id"'],
  ['missing_result', '<action name="e" class="app.Login" method="branch"/>', 'can end in "denied"'],
  ['missing_view', '<action name="f"><result>/WEB-INF/hom.jsp</result></action>', 'Did you mean "/WEB-INF/home.jsp"?'],
  ['missing_view', '<action name="f2"><result name="unused">/nope.jsp</result></action>', '/nope.jsp'],
  ['unanswered_conversion', '<action name="f3" class="app.Paged"/>', '<result name="input">'],
  ['missing_target', '<action name="g"><result></result></action>', 'no location'],
  [
    'unknown_action',
    '<action name="h"><result type="redirectAction">wellcome</result></action>',
    'Did you mean "welcome"?',
  ],
  ['unknown_action', '<action name="i"><result type="chain">panel</result></action>', 'There is one in "/admin"'],
  ['unknown_action', '<action name="j"><result type="redirect">/wellcome.action?a=1</result></action>', 'welcome'],
  [
    'dynamic_method_off',
    '<action name="k"><result type="redirectAction">welcome!list</result></action>',
    'DynamicMethodInvocation',
  ],
  [
    'unknown_param',
    '<action name="l" class="app.Login"><param name="titel">x</param></action>',
    'Did you mean "title"?',
  ],
  [
    'unknown_param',
    '<action name="m"><result><param name="location">/WEB-INF/home.jsp</param><param name="prase">false</param></result></action>',
    '"parse"',
  ],
  [
    'unknown_param',
    '<action name="n"><interceptor-ref name="defaultStack"><param name="exception.logEnabeld">true</param></interceptor-ref></action>',
    '"logEnabled"',
  ],
  ['invalid_param', '<action name="o" class="app.Login"><param name="tries">many</param></action>', 'a number'],
  [
    'unknown_exception',
    '<action name="p"><exception-mapping exception="app.Nope" result="success"/></action>',
    'catches nothing',
  ],
  ['unsupported_result', '<action name="q"><result type="xslt">/a.xsl</result></action>', 'xslt'],
  ['empty_wildcard', '<action name="r_*" class="nowhere.{1}Action"/>', 'serves nothing'],
  ['unreachable_action', '<action name="s/t"/>', 'SlashesInActionNames'],
  [
    'request_decides_target',
    '<action name="u" class="app.Login"><result type="redirect">${back}</result></action>',
    "redirect's host",
  ],
  [
    'request_decides_target',
    '<action name="v" class="app.Login"><result type="redirect">https://${back}/x</result></action>',
    "redirect's host",
  ],
  ['request_decides_target', '<action name="w" class="app.Login"><result>${back}</result></action>', 'which view'],
]
const harmless = [
  '<action name="welcome" class="app.Login"><result type="redirect">/welcome.action?back=${back}</result></action>',
  '<action name="own" class="app.Login"><result type="redirect">${title}</result></action>',
  '<action name="dots"><result type="redirectAction">admin/panel.action</result></action>',
  '<action name="wild_*" class="app.Wild" method="{1}"><result>/WEB-INF/{1}.jsp</result><allowed-methods>home</allowed-methods></action>',
]

const project = createProject({
  'src/struts.xml': strutsXml(
    `<package name="p" namespace="/" extends="struts-default"><global-results><result>/WEB-INF/home.jsp</result></global-results>
${[...mistakes.map(([, xml]) => xml), ...harmless].join('\n')}
</package><package name="admin" namespace="/admin" extends="struts-default"><action name="panel"><result>/WEB-INF/home.jsp</result></action></package>`,
  ),
  'src/app/Paged.ts':
    "import { ActionSupport, type Param } from 'gusset'\nexport class Paged extends ActionSupport { page: Param<number> = 1 }",
  'src/app/Base.ts': 'export abstract class Base {}',
  'src/app/Wild.ts':
    "import { ActionSupport } from 'gusset'\nexport class Wild extends ActionSupport { home() { return 'success' } }",
  'src/app/Login.ts': `import type { Param } from 'gusset'
    export class Login {
      title = ''
      tries = 0
      back: Param<string> = ''
      execute() { return 'success' }
      takes(id: number) { return String(id) }
      async branch() { return this.tries > 3 ? 'denied' : 'success' }
    }`,
  'webapp/WEB-INF/home.jsp': jsp('home'),
})
let report
test.before(async () => (report = await project.check()))

for (const [index, [name, xml, words]] of mistakes.entries()) {
  test(`${name}: ${xml}`, () => {
    const found = report.diagnostics.filter(({ line }) => line === index + 4)
    assert.equal(
      found.map((diagnostic) => diagnostic.name),
      [name],
    )
    assert.match(`${found[0].message} ${found[0].fix}`, words)
  })
}

test('nothing else is reported', () => {
  assert.equal(
    report.diagnostics.filter(({ line, file }) => file !== 'src/struts.xml' || line < 4 || line >= mistakes.length + 4),
    [],
  )
})

test('an action with no class or method is not ready', () => {
  assert.equal(report.actions, { total: mistakes.length + harmless.length + 1, ready: report.actions.total - 5 })
})

test('settings that cannot work are errors', async () => {
  project.write({
    'src/struts.xml': strutsXml(`<constant name="gusset.contextPath" value="shop?"/>
      <constant name="gusset.logger" value="./nowhere.js#log"/>
      <constant name="struts.patternMatcher" value="namedVariable"/>
      <constant name="struts.objectFactory" value="spring"/>
      <constant name="struts.enable.DynamicMethodInvocation" value="true"/>
      <package name="p" extends="struts-default"><action name="a/{id" class="app.Login"><result type="redirectAction">b!takes</result></action>
      <action name="b" class="app.Login"><result>/WEB-INF/home.jsp</result></action><action name="c" class="noSuchBean"/></package>`),
  })
  const found = (await project.diagnostics()).map(({ name, severity }) => `${severity} ${name}`)
  const expected = [
    'error invalid_setting',
    'error invalid_setting',
    'error invalid_action_pattern',
    'warning method_not_allowed',
    'warning unresolved_action',
  ]
  assert.equal(found, expected)
})

test('a wrong path to a TypeScript view gets the near one, or the rule for its name', async () => {
  const actions = ['/shop/crat.view.ts', '/src/shop/cart.ts'].map(
    (path, index) => `<action name="a${index}"><result>${path}</result></action>`,
  )
  const found = await createProject({
    'src/struts.xml': strutsXml(`<package name="p" extends="struts-default">${actions.join('\n')}</package>`),
    'src/shop/cart.view.ts': "import { html } from 'gusset'\nexport default () => html`cart`",
  }).diagnostics()
  const [misspelt, misnamed] = found.filter(({ name }) => name === 'missing_view')
  assert.is(misspelt.fix, 'Did you mean "/shop/cart.view.ts"?')
  assert.match(misnamed.fix, 'ends in .view.ts')
})
