import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'
import { inPackage, loadXml } from './load.js'

const component = (kind, name, className, params = {}, ...patterns) =>
  `<${kind}><${kind}-name>${name}</${kind}-name><${kind}-class>\n${className}\n</${kind}-class>${Object.entries(params)
    .map(
      ([key, value]) => `<init-param><param-name>${key}</param-name><param-value>${value}</param-value></init-param>`,
    )
    .join('')}</${kind}>${patterns
    .map(
      (pattern) =>
        `<${kind}-mapping><${kind}-name>${name}</${kind}-name><url-pattern>${pattern}</url-pattern></${kind}-mapping>`,
    )
    .join('')}`
const struts = (params, ...patterns) =>
  component(
    'filter',
    'struts',
    'org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter',
    params,
    ...patterns,
  )
const webXml = (body) => ({
  'webapp/WEB-INF/web.xml': `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee">${body}</web-app>`,
})
const loadWeb = (body) => loadXml('', undefined, webXml(body))

test('what applies is read', async () => {
  const { web, constants, problems } = await loadWeb(`
    ${component('servlet', 'ww', 'com.opensymphony.webwork.dispatcher.ServletDispatcher', { actionPackages: 'a.b' }, '*.do', '/app/*')}
    ${component('filter', 'utf', 'org.springframework.web.filter.CharacterEncodingFilter', { encoding: 'utf-8' }, '/*')}
    <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
    <context-param><param-name>contextConfigLocation</param-name><param-value>classpath:a.xml,\n /WEB-INF/b*.xml</param-value></context-param>
    <session-config><session-timeout> 45 </session-timeout><cookie-config><secure>true</secure><http-only>true</http-only></cookie-config></session-config>
    <error-page><exception-type>java.lang.Exception</exception-type><location>/oops.jsp</location></error-page>`)
  assert.equal([web.urlPatterns, web.sessionTimeoutMinutes, problems], [['*.do', '/app/*'], 45, []])
  assert.equal(
    web.contextConfigLocations.map(({ text }) => text),
    ['classpath:a.xml', '/WEB-INF/b*.xml'],
  )
  assert.equal(
    web.errorPages.map(({ exception, location }) => [exception.text, location.text]),
    [['java.lang.Exception', '/oops.jsp']],
  )
  assert.equal(
    [constants.flag('gusset.session.secure'), constants.text('struts.convention.action.packages')],
    [true, 'a.b'],
  )
})

const reported = [
  [
    'security_constraint_not_applied',
    'NOT ENFORCED',
    '<security-constraint><web-resource-collection><url-pattern>/admin/*</url-pattern></web-resource-collection></security-constraint>',
  ],
  [
    'web_component_not_applied',
    'filter shop.Login for /admin/*',
    component('filter', 'f', 'shop.Login', {}, '/admin/*'),
  ],
  ['web_component_not_applied', 'servlet shop.Image for /image', component('servlet', 's', 'shop.Image', {}, '/image')],
  [
    'web_component_not_applied',
    'listener shop.Start',
    '<listener><listener-class>shop.Start</listener-class></listener>',
  ],
  ['web_setting_not_applied', '<resource-ref>', '<resource-ref/>'],
  ['web_setting_not_applied', '"loggerFactory"', struts({ loggerFactory: 'x' })],
  ['invalid_web_setting', 'minutes', '<session-config><session-timeout>1h</session-timeout></session-config>'],
  [
    'invalid_web_setting',
    'HTTP status',
    '<error-page><error-code>4O4</error-code><location>/x</location></error-page>',
  ],
  ['invalid_web_setting', '<location>', '<error-page><error-code>404</error-code></error-page>'],
  ['missing_config_file', '"gone.xml"', struts({ config: 'struts-default.xml,struts.xml,gone.xml' })],
]
for (const [name, words, body] of reported) {
  test(`${name}: ${words}`, async () => {
    const { problems, diagnostics } = await loadWeb(body)
    assert.equal(problems, [name])
    assert.match(diagnostics[0].message, words)
  })
}

test('a built server follows web.xml', async () => {
  const params = {
    config: 'struts-default.xml, struts-plugin.xml, shop/main.xml',
    configProviders: 'shop.Routes',
    actionPackages: 'shop.web',
    packages: 'shop.assets',
    'struts.action.extension': 'do',
  }
  const server = await createProject({
    ...webXml(`${struts(params, '/app/*', '/struts/*')}
      <welcome-file-list><welcome-file>start.html</welcome-file></welcome-file-list>
      <error-page><error-code>404</error-code><location>/WEB-INF/lost.jsp</location></error-page>`),
    'src/struts.xml': 'not read',
    'src/shop/main.xml':
      strutsXml(`${inPackage('<action name="xml"><result>/WEB-INF/page.jsp</result></action>', 'namespace="/app"')}
      <package name="outside" namespace="/outside" extends="p"/>`),
    'src/shop/Routes.ts': `export const Routes = (config: any) =>
      config.package('provided', { namespace: '/app' }).action('provided', { results: { success: '/WEB-INF/page.jsp' } })`,
    'src/shop/web/app/FoundAction.ts': `export class FoundAction { execute() { return 'success' } }`,
    'src/shop/assets/site.css': 'p {}',
    'src/shop/assets/secret.properties': 'key=1',
    'webapp/WEB-INF/content/app/found.jsp': jsp('found'),
    'webapp/WEB-INF/page.jsp': jsp('page'),
    'webapp/WEB-INF/lost.jsp': jsp('lost'),
    'webapp/start.html': 'start',
  }).serve()
  try {
    const expected = {
      '/app/xml.do': '200 page',
      '/app/provided.do': '200 page',
      '/app/found.do': '200 found',
      '/struts/site.css': '200 p {}',
      '/': '200 start',
      '/struts/secret.properties': '404 lost',
      '/app/xml.action': '404 lost',
      '/outside/xml.do': '404 lost',
    }
    for (const [path, answer] of Object.entries(expected)) {
      const { status, text } = await server.get(path)
      assert.is(`${path} ${status} ${text}`, `${path} ${answer}`)
    }
  } finally {
    await server.stop()
  }
})
