import { assert, test } from '#test'
import { strutsXml } from '#test/project'
import { inPackage, load, loadXml } from './load.js'

const action = (body) => inPackage(`<action name="a">${body}</action>`)
const stacks = (members) =>
  inPackage(
    `<interceptors>${Object.entries(members)
      .map(
        ([name, references]) =>
          `<interceptor-stack name="${name}">${references.map((one) => `<interceptor-ref name="${one}"/>`).join('')}</interceptor-stack>`,
      )
      .join('')}</interceptors>`,
  )
const doubling = Object.fromEntries(
  Array.from({ length: 11 }, (_, n) => [`s${n}`, n ? [`s${n - 1}`, `s${n - 1}`] : ['noop']]),
)
const secured =
  '<package name="secured" extends="struts-default"><default-interceptor-ref name="basicStack"/></package>'

// The only diagnostic, a part of its message or fix, and the XML, in which ‸ marks where it points.
const cases = [
  ['unknown_package', 'Did you mean "struts-default"?', '<package name="p" extends="json-default, ‸struts-defualt"/>'],
  ['unknown_interceptor', 'Did you mean "defaultStack"?', action('<interceptor-ref name="‸defaultstack"/>')],
  ['unknown_interceptor', 'Did you mean "modelDriven"?', action('<interceptor-ref name="‸model-driven"/>')],
  [
    'unknown_interceptor',
    '"nothing"',
    `${inPackage('<default-interceptor-ref name="‸nothing"/>')}<package name="q" extends="p"><action name="a"/></package>`,
  ],
  ['unknown_result_type', 'The package "json-default" has it', action('<result type="‸json"/>')],
  ['unknown_result_type', 'Did you mean "redirectAction"?', action('<result type="‸redirect-action"/>')],
  [
    'no_default_result_type',
    'extends="struts-default"',
    '<package name="p"><action name="a">‸<result/></action></package>',
  ],
  ['package_cycle', 'a -> b -> a', '<package name="a" extends="b"/><package name="b" extends="‸a"/>'],
  ['package_cycle', 'a -> a', '<package name="a" extends="‸a"/>'],
  ['stack_cycle', 'a -> b -> a', stacks({ a: ['b'], b: ['‸a'] })],
  ['stack_too_large', '"s10"', stacks(doubling).replace('"s10"', '"‸s10"')],
  ['final_package', '"p"', `${inPackage('', 'final="true"')}<package name="q" extends="‸p"/>`],
  ['duplicate_package', 'config/struts.xml:3', `${inPackage('')}‸${inPackage('')}`],
  ['duplicate_action', '"a"', inPackage('<action name="a"/>‸<action name="a"/>')],
  [
    'duplicate_definition',
    'The result "success"',
    action('<result>/a.jsp</result>‸<result name="success">/b.jsp</result>'),
  ],
  ['duplicate_definition', 'The param "x"', action('<param name="x">1</param>‸<param name="x">2</param>')],
  [
    'duplicate_definition',
    'stack "i"',
    inPackage('<interceptors><interceptor name="i" class="A"/><interceptor name="‸i" class="B"/></interceptors>'),
  ],
  [
    'duplicate_definition',
    '<default-class-ref>',
    inPackage('‸<default-class-ref class="A"/><default-class-ref class="B"/>'),
  ],
  ['unreachable_namespace', '"/shop"', `‸${inPackage('', 'namespace="shop/"')}`],
  [
    'unknown_default_action',
    'Did you mean "index"?',
    inPackage('<default-action-ref name="‸indx"/><action name="index"/>'),
  ],
  [
    'unknown_stack_param',
    'Did you mean "validation.excludeMethods"?',
    action('<interceptor-ref name="defaultStack"><param name="validaton.excludeMethods">‸x</param></interceptor-ref>'),
  ],
  [
    'unknown_stack_param',
    '"interceptor.param"',
    action('<interceptor-ref name="defaultStack"><param name="excludeMethods">‸x</param></interceptor-ref>'),
  ],
  ['default_stack_dropped', '"defaultStack"', action('<interceptor-ref name="‸token"/>')],
  ['default_stack_dropped', 'The package "p"', inPackage('<default-interceptor-ref name="‸token"/>')],
  [
    'default_stack_hidden',
    '"basicStack" of "secured"',
    `${secured}‸<package name="p" extends="secured, json-default"><action name="a"/></package>`,
  ],
  [
    'repeated_interceptor',
    'runs twice',
    action('<interceptor-ref name="‸fileUpload"/><interceptor-ref name="defaultStack"/>'),
  ],
  ['ineffective_allowed_method', 'regex:', action('<allowed-methods>a, ‸show*</allowed-methods>')],
  ['invalid_pattern', 'never closed', action('<allowed-methods>‸regex:(a</allowed-methods>')],
  ['unexpected_element', 'Did you mean "result"?', action('‸<reslut/>')],
  ['unexpected_attribute', 'Did you mean "class"?', inPackage('<action name="a" clas="‸A"/>')],
  ['unexpected_text', '<action>', action('‸/page.jsp')],
  ['attribute_required', '"name"', inPackage('‸<action class="A"/>')],
  ['invalid_flag_attribute', '"yes"', inPackage('', 'abstract="‸yes"')],
  ['missing_config_include', 'Did you mean "struts.xml"?', '<include file="‸strut.xml"/>'],
  ['missing_config_include', '"parts/*.xml"', '<include file="‸parts/*.xml"/>'],
  ['bean_selection_ignored', 'Java', '‸<bean-selection name="a" class="A"/>'],
  ['include_cycle', 'config/struts.xml -> config/struts.xml', '<include file="‸struts.xml"/>'],
  ['unknown_constant', 'Did you mean "struts.devMode"?', '<constant name="struts.devmode" value="‸true"/>'],
  ['unknown_constant', '"gusset.limits.bodySize"', '<constant name="gusset.limit.bodySize" value="‸1"/>'],
  [
    'ignored_constant',
    'reflection',
    '<constant name="struts.allowlist.enable" value="‸true"/><constant name="struts.allowlist.enable" value="true"/>',
  ],
  ['invalid_constant', 'Remove the ";"', '<constant name="struts.devMode" value="‸true; "/>'],
  ['invalid_constant', 'a number', '<constant name="struts.multipart.maxSize" value="‸10MB"/>'],
  ['invalid_constant', 'zero or more', '<constant name="gusset.limits.xmlDepth" value="‸-1"/>'],
  ['constant_placeholder', '@struts.devMode@', '<constant name="struts.devMode" value="‸@struts.devMode@"/>'],
  [
    'conflicting_constant',
    '"do"',
    '<constant name="struts.action.extension" value="do"/><constant name="struts.action.extension" value="‸go"/>',
  ],
]
for (const [name, words, marked] of cases) {
  test(`${name}: ${words}`, async () => {
    const { diagnostics } = await loadXml(marked.replace('‸', ''))
    assert.equal(
      diagnostics.map((one) => [one.name, one.line, one.column]),
      [[name, 3, marked.indexOf('‸') + 1]],
    )
    assert.match(`${diagnostics[0].message} ${diagnostics[0].fix}`, words)
  })
}

test('a deliberate choice of interceptors is no mistake', async () => {
  for (const names of [['emptyStack'], ['token', 'defaultStack'], ['params', 'token'], ['params', 'defaultStack']]) {
    assert.equal(
      (await loadXml(action(names.map((name) => `<interceptor-ref name="${name}"/>`).join('')))).problems,
      [],
    )
  }
})

test('an unknown name says which file was not read, and how the build got there', async () => {
  const { diagnostics } = await loadXml(`<include file="security.xml"/>${action('<interceptor-ref name="secure"/>')}`)
  assert.match(diagnostics[1].message, 'It may be in security.xml')
  assert.equal(
    diagnostics[1].trail.map(({ text }) => text),
    ['p', 'a'],
  )
})

test('without a usable entry file there is one error and no configuration', async () => {
  const outcomes = [
    [await load({}), 'no_configuration'],
    [await load({}, { readsClasses: true }), 'no_configuration'],
    [await load({}, { config: 'other.xml' }), 'missing_config_file'],
    [await load({ 'src/struts.xml': '<struts>' }), 'malformed_xml'],
  ]
  for (const [{ isLoaded, problems }, name] of outcomes) assert.equal([isLoaded, problems], [false, [name]])
})

test('of a DOCTYPE that names two versions, the public id counts', async () => {
  const { dialect, problems } = await load({ 'src/struts.xml': strutsXml('', '2.3').replace('2.3.dtd', '2.5.dtd') })
  assert.equal([dialect, problems], ['struts-2.0', ['doctype_mismatch']])
})
