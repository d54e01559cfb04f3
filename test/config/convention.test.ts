import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'
import { load, resultsOf } from './load.js'

const imports = `import { Action, ActionSupport, AllowedMethods, ExceptionMapping, InterceptorRef, Namespace, type Param, ParentPackage, Result, ResultPath } from 'gusset'\n`
const plain = (name) => `export class ${name} { execute() { return 'success' } }`
const views = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [`webapp/WEB-INF/${path}`, jsp(text)]))

const project = createProject({
  'src/struts.properties': 'struts.enable.DynamicMethodInvocation=true',
  'src/shop/actions/HelloWorldAction.ts': `${imports}export class HelloWorldAction {
    code: Param<string> = 'success'
    execute() { return this.code }
  }`,
  'src/shop/actions/backOffice/Index.ts': `${imports}export class Index extends ActionSupport {}`,
  'src/shop/actions/OrderAction.ts': `${imports}export class SoldOut extends Error {}
    @Namespace('/orders') @Namespace('/sales')
    @Result({ name: ['success', 'input'], location: 'form.jsp' })
    @ExceptionMapping({ exception: SoldOut, result: 'gone' })
    @AllowedMethods('buy')
    export class OrderAction {
      execute() { return 'success' }
      @Action('save', { results: { success: { type: 'redirectAction', location: 'order' } } })
      save() { return 'success' }
      @Action('/pay/now') @InterceptorRef('token') @InterceptorRef('defaultStack')
      @Result({ name: 'invalid.token', type: 'httpheader', params: { status: 409 } })
      @Result({ location: '/WEB-INF/content/orders/form.jsp' })
      pay() { return 'success' }
      @Action('check') check() { return 'done' }
      @Action('check-done') done() { return 'success' }
      buy(): string { throw new SoldOut() }
      secret() { return 'success' }
    }`,
  'src/elsewhere/Status.ts': `${imports}@ParentPackage('json-default') @Result({ type: 'json' }) abstract class Api {}
    @Action('/api/status', { params: { level: 3 } })
    export class Status extends Api { level = 0; execute() { return 'success' } }
    export class Teapot implements Result { execute() {} }`,
  'src/shop/actions/ThemedAction.ts': `${imports}@ResultPath('/WEB-INF/themes') ${plain('ThemedAction')}`,
  'src/shop/HiddenAction.ts': plain('HiddenAction'),
  ...views({
    'content/hello-world.jsp': 'hello',
    'content/hello-world-error.jsp': 'hello error',
    'content/back-office/index.jsp': 'office',
    'content/help/about-us.jsp': 'about',
    'content/orders/form.jsp': 'form',
    'content/orders/gone.jsp': 'gone',
    'content/sales/form.jsp': 'sales form',
    'themes/themed.jsp': 'themed',
  }),
})

const server = await project.serve()
test.after(() => server.stop())

const answers = {
  '/hello-world': 'hello',
  '/hello-world.action?code=error': 'hello error',
  '/hello-world?code=other': 'hello',
  '/back-office/index': 'office',
  '/back-office/': 'office',
  '/back-office': '302 /back-office/',
  '/help/about-us': 'about',
  '/orders/order': 'form',
  '/sales/order': 'sales form',
  '/orders/save': '302 /orders/order.action',
  '/orders/check': 'form',
  '/orders/order!buy': 'gone',
  '/pay/now': '409',
  '/api/status': '{"level":3}',
  '/themed': 'themed',
  '/orders/order!secret': '404',
  '/hidden': '404',
  '/orders/form': '404',
  '/hello-world-error': '404',
}
for (const [path, expected] of Object.entries(answers)) {
  test(`${path} gives ${expected}`, async () => {
    const { status, text, headers } = await server.get(path)
    assert.is(status === 200 ? text : `${status} ${headers.location ?? ''}`.trim(), expected)
  })
}

test('the decorators and the generated code pass tsc --strict', async () => assert.is(await project.typecheck(), ''))

const scan = (files) => load(files, { readsClasses: true })
const served = ({ actions }) => actions.map(({ namespace, name }) => `${namespace}/${name}`)

test('beside struts.xml, convention needs a sign that it is wanted', async () => {
  const files = { 'src/struts.xml': strutsXml('', '2.3'), 'src/a/action/UserAction.ts': plain('UserAction') }
  assert.equal(served(await scan(files)), [])
  const signs = [
    { 'src/struts.properties': 'gusset.convention=true' },
    { 'src/struts.properties': 'struts.convention.action.suffix=Action' },
    { 'src/struts.xml': strutsXml('<package name="p" extends="convention-default"/>', '2.3') },
    { 'src/a/action/UserAction.ts': `${imports}@ParentPackage('json-default') ${plain('UserAction')}` },
  ]
  for (const sign of signs) {
    const loaded = await scan({ ...files, ...sign })
    assert.equal([served(loaded), loaded.constants.flag('struts.mapper.alwaysSelectFullNamespace')], [['/user'], true])
  }
  assert.equal(
    served(await scan({ ...files, 'src/struts.properties': 'struts.convention.action.disableScanning=true' })),
    [],
  )
})

test('the constants change what is found and what it is called', async () => {
  const constants = {
    'package.locators': 'web',
    'exclude.packages': 'a.web.old.*',
    'action.suffix': 'Page, Controller',
    'action.name.separator': '_',
    'action.mapAllMatches': true,
    'result.path': '/WEB-INF/pages',
    'result.flatLayout': false,
    'default.parent.package': 'base',
  }
  const loaded = await scan({
    'src/struts.xml': strutsXml(
      '<package name="base" extends="struts-default"><global-results><result name="error">/e.jsp</result></global-results></package>',
    ),
    'src/struts.properties': Object.entries(constants)
      .map(([name, value]) => `struts.convention.${name}=${value}`)
      .join('\n'),
    'src/a/web/myShop/NewUserPage.ts': plain('NewUserPage'),
    'src/a/web/XMLFeedController.ts': 'export class XMLFeedController {}',
    'src/a/web/BasePage.ts': 'export abstract class BasePage { execute() {} }',
    'src/a/web/old/GonePage.ts': plain('GonePage'),
    'src/a/actions/OtherAction.ts': plain('OtherAction'),
    ...views({ 'pages/my_shop/new_user/input.ftl': '', 'pages/my_shop/success.jsp': '' }),
  })
  assert.equal(served(loaded), ['/x_mlfeed', '/my_shop/new_user'])
  assert.equal(resultsOf(loaded.action('/my_shop/new_user')), {
    input: 'freemarker /WEB-INF/pages/my_shop/new_user/input.ftl',
    success: 'dispatcher /WEB-INF/pages/my_shop/success.jsp',
    error: 'dispatcher /e.jsp',
  })
})

test('mistakes in decorators are reported at the decorator', async () => {
  const { diagnostics } = await scan({
    'src/actions/AAction.ts': `${imports}@Result({ locaton: 'x' }) ${plain('AAction')}`,
    'src/actions/BAction.ts': `${imports}export class BAction { execute() {}\n@InterceptorRef('token') other() {} }`,
    'src/actions/CAction.ts': `${imports}\n\n@ParentPackage('gone') ${plain('CAction')}`,
    'src/actions/DAction.ts': `${imports}export class DAction { @Action('d') a() {}\n@Action('d') b() {} }`,
  })
  assert.equal(
    diagnostics.map(({ name, file, line }) => `${name} ${file.slice(12)}:${line}`),
    [
      'invalid_option AAction.ts:2',
      'unmapped_mark BAction.ts:3',
      'unknown_package CAction.ts:4',
      'duplicate_action DAction.ts:3',
    ],
  )
})
