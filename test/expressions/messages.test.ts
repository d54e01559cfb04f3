import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

const views = {
  text: '<s:property value="found"/>',
  locale: '${locale}',
  greeted: '${greeted}',
  markup: '<s:text name="markup"><s:param value="key"/></s:text>',
  loop: '<s:iterator value="lines"><s:text name="line"/> <s:property value="getText(\'quote\')"/>;</s:iterator>',
  formats:
    '<s:date name="when" format="%{getText(\'day\')}"/> <s:date name="when" format="%{key}"/> <s:date name="when"/>',
  missing: '<s:text name="grreting"/><s:text name="typo"/>',
}

const action = (name, interceptor = '') =>
  `<action name="${name}" class="shop.cart.Cart">${interceptor}<result>/WEB-INF/${name in views ? name : 'locale'}.jsp</result></action>`
const withParams = (params) =>
  `<interceptor-ref name="i18n">${Object.entries(params)
    .map(([name, value]) => `<param name="${name}">${value}</param>`)
    .join('')}</interceptor-ref>`

const project = createProject({
  ...Object.fromEntries(Object.entries(views).map(([name, body]) => [`webapp/WEB-INF/${name}.jsp`, jsp(body)])),
  'config/struts.xml': strutsXml(`
    <constant name="struts.custom.i18n.resources" value="global, i18n/app_msg, globl"/>
    <package name="shop" extends="struts-default">
      ${Object.keys(views)
        .map((name) => action(name))
        .join('\n')}
      ${action('cookie', withParams({ localeStorage: 'cookie' }))}
      ${action('supported', withParams({ supportedLocale: 'de, fr_CA, nonsense!' }))}
      <action name="plain"><result>/WEB-INF/locale.jsp</result></action>
    </package>`),
  'src/shop/Base.ts': `import { ActionSupport } from 'gusset'\nexport class Base extends ActionSupport {}`,
  'src/shop/User.ts': 'export class User {}',
  'src/shop/cart/Cart.ts': `import { type Param, textFor } from 'gusset'
    import { Base } from '../Base.js'
    import { User } from '../User.js'
    export class Cart extends Base {
      key: Param<string> = ''
      arg: Param<string> = ''
      user = new User()
      owner = 'Ann'
      when = new Date(2021, 2, 4, 15, 6, 7)
      lines = [{ owner: 'Bob', count: 2 }]
      found = ''
      override execute() {
        this.found = this.hasKey(this.key) ? this.getText(this.key, [this.arg, 1234.5, this.when]) : this.getText('none', 'no {0}', [this.key])
        return 'success'
      }
      unused() { return [this.getText('greting'), 'dd.MM.'] }
      unusedToo() { return textFor(this.context, 'greting', [1]) }
      get greeted() { return textFor(this.context, 'greeting') + textFor(this.context, this.key, [this.arg]) }
    }`,
  'config/global.properties': 'greeting=Hello\norder=global\nshared=global\nrows[*].name=Row\nstruts.date.format=yyyy',
  'config/global_de.properties': 'greeting=Hallo\norder=global de',
  'config/global_zh_CN.properties': 'greeting=你好',
  'config/i18n/app_msg_en.properties': 'shared=late\nbroken={0,money}',
  'config/shop/package.properties': 'order=package\nouter=outer package',
  'config/shop/Base.properties': 'order=base',
  'config/shop/User.properties': 'name=User name',
  'config/shop/cart/Cart_de_CH.properties': 'greeting=Grüezi',
  'config/shop/cart/Cart.properties': `all={0}|{1}|{2}|{3}
typed={1,number,integer} {1,number,0.00} {2,date,long} {2,time,HH:mm} {0,number}
choice={1,choice,0#none|1#one|1<{1} for \${owner}}
markup=<b>{0}</b> \${key}
line=\${owner} has \${count}
quote=[\${getText('line')}]
day=d MMM
typo=\${onwer}`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

const body = async (path, language?) => (await server.get(path, language ? { 'accept-language': language } : {})).text
const text = (key, language?, arg = 'A') => body(`/text.action?${new URLSearchParams({ key, arg })}`, language)

test('bundles are searched by class, base class, package, property and then globally', async () => {
  assert.is(await text('order', 'de'), 'base')
  assert.is(await text('outer'), 'outer package')
  assert.is(await text('user.name'), 'User name')
  assert.is(await text('rows[3].name'), 'Row')
  assert.is(await text('constructor'), 'no constructor')
})

test('textFor finds a message from the context alone, and gives the key if there is none', async () => {
  assert.is(await body('/greeted.action?key=markup&arg=A', 'de'), 'Hallo&lt;b&gt;A&lt;/b&gt; markup')
  assert.is(await body('/greeted.action?key=absent'), 'Helloabsent')
})

test('the last global bundle wins, and one without a base file answers for every locale', async () => {
  assert.is(await text('shared', 'fr'), 'late')
})

test('a locale falls back to its language, and then to the base file', async () => {
  const greetings = await Promise.all(
    ['de-CH', 'de-AT', 'fr', 'zh-Hans', 'zh-Hans-CN'].map((tag) => text('greeting', tag)),
  )
  assert.equal(greetings, ['Grüezi', 'Hallo', 'Hello', '你好', '你好'])
})

test('arguments are formatted for the locale', async () => {
  assert.is(await text('all'), 'A|1,234.5|3/4/21, 3:06 PM|{3}')
  assert.is(await text('typed', 'de'), '1.234 1234,50 4. März 2021 15:06 A')
  assert.is(await text('choice'), '1,234.5 for Ann')
})

test('an argument, a key or a default text is never evaluated', async () => {
  assert.is(await text('all', 'en', '${owner}%{1+1}{1}'), '${owner}%{1+1}{1}|1,234.5|3/4/21, 3:06 PM|{3}')
  assert.is(await text('${owner}'), 'no ${owner}')
})

test('s:text escapes what is put into a message, but not the message', async () => {
  assert.is(await body('/markup.action?key=%3Ci%3E'), '<b>&lt;i&gt;</b> &lt;i&gt;')
})

test("a message's expressions see the stack of the view that uses it", async () => {
  assert.is(await body('/loop.action'), 'Bob has 2 [Bob has 2];')
})

test('a computed date pattern selects among those that the application spells out', async () => {
  assert.is(await body('/formats.action?key=dd.MM.'), '4 Mar 04.03. 2021')
  assert.is((await server.get('/formats.action?key=ss-ss')).status, 500)
  await server.logged(/The pattern .*ss-ss.* was not compiled/)
})

test('the best well-formed entry of Accept-Language counts', async () => {
  const headers = {
    'fr;q=0.5, de-at': 'de_AT',
    '*, ja;q=0.1': 'ja',
    'de;q=0': 'en_US',
    '../x, %{1}': 'en_US',
    [';'.repeat(5000)]: 'en_US',
  }
  for (const [header, locale] of Object.entries(headers)) assert.is(await body('/locale.action', header), locale)
})

test('request_locale is kept in the session, which nothing else starts', async () => {
  const visitor = server.visitor()
  assert.is((await visitor.get('/locale.action?request_only_locale=it')).headers['set-cookie'], undefined)
  await visitor.get('/plain.action?request_locale=fr_CA')
  assert.is((await visitor.get('/locale.action?request_locale=%00', { 'accept-language': 'de' })).text, 'fr_CA')
})

test('or in a cookie', async () => {
  const visitor = server.visitor()
  const { headers } = await visitor.get('/cookie.action?request_cookie_locale=de-ch')
  assert.match(headers['set-cookie'][0], /^WW_TRANS_I18N_LOCALE=de_CH;/)
  assert.is((await visitor.get('/cookie.action')).text, 'de_CH')
})

test('supportedLocale rules out the others', async () => {
  assert.is(await body('/supported.action?request_locale=it', 'ja, de-AT;q=0.5'), 'de')
  assert.is(await body('/supported.action?request_locale=fr_CA'), 'fr_CA')
})

test('missing keys and bundles, and malformed patterns and locales, are warned of', async () => {
  const found = (await project.diagnostics()).filter(({ name }) =>
    /^(missing_(message|bundle)|invalid_|unknown_name)/.test(name),
  )
  assert.equal(found.map(({ name, file, line }) => `${name} ${file}:${line}`).sort(), [
    'invalid_format config/i18n/app_msg_en.properties:2',
    'invalid_locale config/struts.xml:14',
    'missing_bundle config/struts.xml:4',
    'missing_message src/shop/cart/Cart.ts:16',
    'missing_message src/shop/cart/Cart.ts:17',
    'missing_message webapp/WEB-INF/missing.jsp:1',
    'unknown_name config/shop/cart/Cart.properties:8',
  ])
  assert.is(found.find(({ file }) => file.endsWith('.jsp')).fix, 'Did you mean "greeting"?')
})

test('a global bundle is emitted once, and all of it passes tsc --strict', async () => {
  assert.is(
    Object.values(await project.generate())
      .join('')
      .split("'Hallo'").length,
    2,
  )
  assert.is(await project.typecheck(), '')
})

test('an application that never depends on the locale has no code for it, unless a constant asks', async () => {
  const config = (constant) =>
    strutsXml(
      `${constant}<package name="p" extends="struts-default"><action name="a"><result type="httpheader"/></action></package>`,
    )
  const generated = async (constant) =>
    Object.values(await createProject({ 'config/struts.xml': config(constant) }).generate()).join('')
  assert.not.match(await generated(''), /selectLocale|localeResolver/)
  assert.match(await generated('<constant name="gusset.locale.enabled" value="true"/>'), /selectLocale/)
})
