import { assert, test } from '#test'
import { inPackage, interceptorNames, load, loadXml, paramsOf, resultsOf } from './load.js'

const ref = (name, params = {}) =>
  `<interceptor-ref name="${name}">${Object.entries(params)
    .map(([key, value]) => `<param name="${key}">${value}</param>`)
    .join('')}</interceptor-ref>`
const stack = (name, ...references) => `<interceptor-stack name="${name}">${references.join('')}</interceptor-stack>`
const interceptor = (action, name) => action.interceptors.find((one) => one.name === name)

test('the DOCTYPE selects the defaults', async () => {
  const body = inPackage('<action name="a"/>')
  const summary = ({ dialect, action, constants }) => [
    dialect,
    interceptorNames(action('/a'))
      .filter((name) => /csp|upload|static/i.test(name))
      .join(' '),
    constants.flag('struts.actionConfig.fallbackToEmptyNamespace'),
    action('/a').allowedMethods.any,
  ]
  const modern = ['struts-7', 'csp actionFileUpload staticParams', false, false]
  for (const version of ['6.0', '6.5']) assert.equal(summary(await loadXml(body, version)), modern)
  assert.equal(summary(await load({ 'src/struts.xml': `<struts>${body}</struts>` })), modern)
  assert.equal(summary(await loadXml(body, '2.5')), ['struts-2.5', 'fileUpload staticParams', true, false])
  for (const version of ['2.0', '2.1.7', '2.3']) {
    assert.equal(summary(await loadXml(body, version)), ['struts-2.0', 'fileUpload staticParams', true, true])
  }
  const xwork = `<!DOCTYPE xwork PUBLIC "-//OpenSymphony Group//XWork 1.1.1//EN" "xwork-1.1.1.dtd">
    <xwork><include file="webwork-default.xml"/>${body.replace('struts-', 'webwork-')}</xwork>`
  assert.equal(summary(await load({ 'src/xwork.xml': xwork })), ['webwork', 'fileUpload static-params', true, true])
})

test('old names and the frameworks’ class names stand for built-ins', async () => {
  const { action, problems } = await loadXml(
    inPackage(`<interceptors>
        <interceptor name="mine" class="com.opensymphony.xwork.interceptor.ParametersInterceptor"/>
        <interceptor name="theirs" class="shop.ParametersInterceptor"/>
      </interceptors>
      <action name="a">${ref('deprecation')}${ref('model-driven')}${ref('mine')}${ref('theirs')}
        <result type="redirect-action">b</result><result name="v" type="velocity">v.vm</result></action>`),
    '2.0',
  )
  const { interceptors, results } = action('/a')
  const ids = [...interceptors, ...results].map(
    ({ implementation }) => implementation.id ?? implementation.className.text,
  )
  assert.equal(
    [ids, problems],
    [['noop', 'modelDriven', 'params', 'shop.ParametersInterceptor', 'redirectAction', 'velocity'], []],
  )
})

test('an application’s own webwork-default.xml replaces the built-in one', async () => {
  const { action, problems } = await load({
    'src/xwork.xml': `<xwork><include file="webwork-default.xml"/>
      <package name="p" extends="webwork-default"><action name="a">${ref('defaultStack')}</action></package></xwork>`,
    'src/webwork-default.xml': `<xwork><package name="webwork-default"><interceptors>
      <interceptor name="params" class="com.opensymphony.xwork.interceptor.ParametersInterceptor"/>
      ${stack('defaultStack', ref('params'))}</interceptors></package></xwork>`,
  })
  assert.equal([interceptorNames(action('/a')), problems], [['params'], []])
})

test('of several parents the first decides names and the last defaults, wherever they are declared', async () => {
  const parent = (name) => `<package name="${name}" extends="struts-default" abstract="true">
    <default-class-ref class="${name}.Action"/><global-results><result name="r">/${name}.jsp</result></global-results>
    <global-allowed-methods>${name}</global-allowed-methods></package>`
  const { action, namespaces } = await loadXml(
    `<package name="p" extends="one, two"><action name="a"/></package>${parent('one')}${parent('two')}`,
  )
  const { className, allowedMethods } = action('/a')
  assert.equal([resultsOf(action('/a')), className.text], [{ r: 'dispatcher /one.jsp' }, 'two.Action'])
  assert.ok(['one', 'two', 'save'].every((name) => allowedMethods.names.has(name)))
  assert.is(namespaces.length, 1)
})

test('an inherited action keeps its package’s results, and takes the heir’s default stack', async () => {
  const { action, actions } = await loadXml(`
    ${inPackage('<global-results><result>/p.jsp</result></global-results><action name="a"/>', 'namespace="/p"')}
    <package name="heir" namespace="/heir" extends="p"><default-interceptor-ref name="emptyStack"/>
      <global-results><result>/heir.jsp</result></global-results></package>`)
  assert.equal(
    [interceptorNames(action('/heir/a')), resultsOf(action('/heir/a'))],
    [['noop'], { success: 'dispatcher /p.jsp' }],
  )
  assert.equal([actions.length, interceptorNames(action('/p/a'))[0]], [1, 'exception'])
})

test('a redefined defaultStack may contain the inherited one, and a stack one further down', async () => {
  const stacks = stack('defaultStack', ref('later'), ref('defaultStack')) + stack('later', ref('logger'))
  const { action, problems } = await loadXml(inPackage(`<interceptors>${stacks}</interceptors><action name="a"/>`))
  assert.equal([interceptorNames(action('/a')).slice(0, 2), problems], [['logger', 'exception'], []])
  assert.equal(
    action('/a').interceptors[0].stacks.map(({ text }) => text),
    ['defaultStack', 'later'],
  )
})

test('params on a stack reach its interceptors, replace those that the stack gave, and leave other actions alone', async () => {
  const { action, problems } = await loadXml(
    inPackage(`<interceptors>
        <interceptor name="my.audit" class="a.Audit"><param name="level">1</param></interceptor>
        ${stack('inner', ref('my.audit', { label: 'inner' }))}${stack('outer', ref('my.audit'), ref('inner'), ref('defaultStack'))}
      </interceptors>
      <action name="a">${ref('outer', {
        'inner.my.audit.limits.max': 2,
        'defaultStack.workflow.inputResultName': 'form',
        'fileUpload.maximumSize': 9,
      })}</action>
      <action name="b">${ref('outer')}</action>`),
  )
  assert.equal(problems, [])
  assert.equal(action('/a').interceptors.slice(0, 2).map(paramsOf), [{ level: '1' }, { level: '1', 'limits.max': '2' }])
  assert.equal(paramsOf(interceptor(action('/a'), 'workflow')), { inputResultName: 'form' })
  assert.equal(paramsOf(interceptor(action('/a'), 'actionFileUpload')), { maximumSize: '9' })
  assert.equal(paramsOf(action('/b').interceptors[1]), { level: '1', label: 'inner' })
  assert.equal(paramsOf(interceptor(action('/b'), 'workflow')), { excludeMethods: 'input,back,cancel,browse' })
})

test('a param for an interceptor that the stack lacks adds it', async () => {
  const { action, problems } = await loadXml(
    inPackage(`<action name="a">${ref('emptyStack', { 'store.a': 1, 'store.b': 2 })}</action>`),
  )
  assert.equal([interceptorNames(action('/a')), problems], [['noop', 'store'], ['stack_param_adds_interceptor']])
  assert.equal(paramsOf(interceptor(action('/a'), 'store')), { a: '1', b: '2' })
})

test('results: several names, a default type with params, padding and empty attributes', async () => {
  const { action, problems } = await loadXml(
    inPackage(
      `<result-types><result-type name="t" class="a.T" default="true"><param name="x">1</param><param name="y">1</param></result-type></result-types>
      <action name=" a " class="" method=""><result name="b, c" type=""><param name="y"> 2 </param><param name="z"/>
        /padded.jsp
      </result><result name=""></result></action>`,
      'namespace=""',
    ),
  )
  assert.equal(resultsOf(action('/a')), { b: 't /padded.jsp', c: 't /padded.jsp', success: 't undefined' })
  assert.equal(
    [paramsOf(action('/a').results[0]), action('/a').className, problems],
    [{ x: '1', y: '2' }, undefined, []],
  )
})

test('allowed methods: names, patterns, and wildcards where invocation is not strict', async () => {
  const body =
    '<action name="a"><allowed-methods>edit,\n regex:show.{1,3}, do*</allowed-methods></action><action name="b"/>'
  const { action } = await loadXml(inPackage(body, 'strict-method-invocation="false"'))
  const { any, names, patterns } = action('/a').allowedMethods
  const allows = (name) => any || names.has(name) || patterns.some((pattern) => pattern.test(name))
  assert.equal(['edit', 'save', 'showAll', 'showMore', 'doIt', 'undo'].filter(allows), [
    'edit',
    'save',
    'showAll',
    'doIt',
  ])
  assert.ok(action('/b').allowedMethods.any)
})

test('the later of two actions is served, and both are listed', async () => {
  const { actions, action, problems } =
    await loadXml(`${inPackage('<action name="a"/><action name="a"/><action name="b"/>')}
    <package name="other" extends="struts-default"><action name="a" class="Last"/></package>
    <package name="heir" extends="other"><action name="c"/></package>`)
  assert.equal(
    actions.map(({ shadowed }) => shadowed),
    [true, true, false, false, false],
  )
  assert.equal([action('/a').className.text, problems], ['Last', ['duplicate_action', 'duplicate_action']])
})

test('in WebWork the later of two packages is served', async () => {
  const twice = ['a', 'b'].map(
    (name) => `<package name="p" extends="webwork-default"><action name="${name}"/></package>`,
  )
  const { actions, problems } = await load({ 'src/xwork.xml': `<xwork>${twice.join('')}</xwork>` })
  assert.equal([actions.map(({ shadowed }) => shadowed), problems], [[true, false], ['replaced_package']])
})

test('a missing parent is one error, and the actions are still listed', async () => {
  const { actions, problems } = await loadXml(`<package name="p" extends="chart-default">
    <action name="a">${ref('chartStack')}<result type="chart"/></action></package>
    <package name="heir" extends="p" namespace="/h"><action name="b"><result type="chart"/></action></package>`)
  assert.equal([actions.map(({ name }) => name), problems], [['a', 'b'], ['unknown_package']])
})
