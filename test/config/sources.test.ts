import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { strutsXml } from '#test/project'
import { inPackage, load, loadXml, paramsOf, resultsOf } from './load.js'

const part = (name, more = '') =>
  strutsXml(`${more}<package name="${name}" extends="struts-default"><action name="${name}"/></package>`)
const names = ({ actions }) => actions.map(({ name }) => name)
const constant = (name, value) => `<constant name="${name}" value="${value}"/>`

test('includes come first, are read once, and may have wildcards', async () => {
  const includes = ['struts-default.xml', 'parts/m-*.xml', '/parts/m-a.xml', 'deep/**/x.xml', '../outside.xml', '*.xml']
  const loaded = await load({
    'config/struts.xml': part('main', includes.map((file) => `<include file="${file}"/>`).join('')),
    'config/parts/m-b.xml': part('b', '<include file="beside.xml"/>'),
    'config/parts/m-a.xml': part('a'),
    'config/parts/beside.xml': part('beside'),
    'src/deep/er/still/x.xml': part('deep'),
    'webapp/WEB-INF/outside.xml': part('outside'),
  })
  assert.equal([names(loaded), loaded.problems], [['a', 'beside', 'b', 'deep', 'outside', 'main'], []])
})

test('each source root may bring a struts.xml, unless --config names one', async () => {
  const files = { 'src/struts.xml': part('one'), 'config/struts.xml': part('two'), 'etc/own.xml': part('three') }
  assert.equal(names(await load(files)), ['one', 'two'])
  assert.equal(names(await load(files, { config: 'etc/own.xml' })), ['three'])
})

test('each source overrides those before it, and a constant knows where it was set', async () => {
  const sources = ['plugin', 'xml', 'properties', 'provider', 'web.xml']
  const from = (source, write) =>
    sources
      .slice(sources.indexOf(source))
      .map((name) => write(`app.${name}`, source))
      .join('\n')
  const { constants, problems } = await load({
    'package.json': '{ "dependencies": { "plug": "1" } }',
    'node_modules/plug/package.json': '{}',
    'node_modules/plug/struts-plugin.xml': strutsXml(from('plugin', constant)),
    'config/struts.xml': strutsXml(from('xml', constant)),
    'config/struts.properties': from('properties', (name, value) => `${name} = ${value} `),
    'gusset.config.ts': `export default (config) => {\n${from('provider', (name, value) => `config.constant('${name}', '${value}')`)} }`,
    'webapp/WEB-INF/web.xml': `<web-app><filter><filter-class>org.apache.struts2.dispatcher.FilterDispatcher</filter-class>
      <init-param><param-name>app.web.xml</param-name><param-value>web.xml</param-value></init-param></filter></web-app>`,
  })
  const found = sources.map((name) => constants.get(`app.${name}`))
  assert.equal([found.map(({ text }) => text), found.map(({ source }) => source), problems], [sources, sources, []])
  assert.equal(
    found.map(({ position }) => `${position.file}:${position.line}`),
    [
      'node_modules/plug/struts-plugin.xml:3',
      'config/struts.xml:3',
      'config/struts.properties:1',
      'gusset.config.ts:2',
      'webapp/WEB-INF/web.xml:2',
    ],
  )
  assert.equal([constants.get('struts.ui.theme').source, constants.get('struts.ui.theme').isDefault], ['default', true])
})

test('constants: old spellings, custom files, placeholders and values that do not fit', async () => {
  const { constants } = await loadXml(constant('struts.ui.theme', 'simple'), '2.3', {
    'src/webwork.properties': 'webwork.action.extension = do, ,go\nwebwork.custom.properties=a.more',
    'src/a/more.properties':
      'struts.ui.theme=${theme}\nstruts.locale=${env.LOCALE:de}\nstruts.multipart.maxSize=big\nstruts.devMode=TRUE',
  })
  assert.equal(constants.list('struts.action.extension'), ['do', 'go'])
  assert.equal([constants.text('struts.ui.theme'), constants.text('struts.locale')], ['simple', 'de'])
  assert.equal([constants.number('struts.multipart.maxSize', 0), constants.flag('struts.devMode')], [2097152, true])
})

test('plugins load by their order, else after what they depend on', async () => {
  const plugin = (name, manifest = {}, order = '') => ({
    [`node_modules/${name}/package.json`]: JSON.stringify(manifest),
    [`node_modules/${name}/struts-plugin.xml`]: part(name).replace('<struts>', `<struts ${order}>`),
  })
  const loaded = await load({
    'package.json': JSON.stringify({ dependencies: { a: '1', absent: '1' }, devDependencies: { z: '1' } }),
    ...plugin('a', { dependencies: { m: '1' } }),
    ...plugin('m', { peerDependencies: { a: '1' } }),
    ...plugin('z', {}, 'order="10"'),
    ...plugin('unlisted'),
    'src/struts.xml': part('app'),
  })
  assert.equal(names(loaded), ['z', 'm', 'a', 'app'])
  assert.equal((await loadXml('', undefined, { 'package.json': '{,}' })).problems, ['unreadable_package_json'])
})

test('each limit on files refuses by name, and its constant moves it', async () => {
  const chain = Object.fromEntries(
    Array.from({ length: 51 }, (_, n) => [`src/${n}.xml`, strutsXml(n < 50 ? `<include file="${n + 1}.xml"/>` : '')]),
  )
  const entity = `<!DOCTYPE struts [<!ENTITY e "${'x'.repeat(1000)}">]><struts>${constant('a', '&e;'.repeat(1001))}</struts>`
  const cases = [
    ['includeDepth', '', 51, { ...chain, 'src/struts.xml': strutsXml('<include file="0.xml"/>') }],
    ['entityExpansion', '', 2_000_000, { 'src/struts.xml': entity }],
    ['xmlDepth', 2, 3, { 'src/struts.xml': part('a') }],
    ['fileSize', 100, 1000, { 'src/struts.xml': part('a') }],
  ]
  for (const [name, low, enough, files] of cases) {
    const limited = (value) =>
      load({ ...files, 'src/struts.properties': value ? `gusset.limits.${name}=${value}` : '' })
    const { problems, diagnostics } = await limited(low)
    assert.equal([problems, (await limited(enough)).problems], [['file_limit_exceeded'], []], name)
    assert.match(diagnostics[0].fix, name)
  }
})

const clean = (word, encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\n${strutsXml(inPackage(`\n<action name="a">\n<param name="word">${word}</param>\n<result>/a.jsp</result>\n</action>\n`))}`
const saved = {
  'a byte-order mark': ['café', `\uFEFF${clean('café')}`],
  'UTF-16 from Notepad': ['café', iconv.encode(clean('café'), 'utf-16le', { addBOM: true })],
  'UTF-16BE': ['café', iconv.encode(clean('café', 'UTF-16'), 'utf-16be')],
  GBK: ['用户', iconv.encode(clean('用户', 'gbk'), 'gbk')],
  Shift_JIS: ['表示', iconv.encode(clean('表示', 'Shift_JIS'), 'shift_jis')],
  'ISO-8859-1': ['café', iconv.encode(clean('café', 'ISO-8859-1'), 'latin1')],
  CRLF: ['x', clean('x').replaceAll('\n', '\r\n')],
  'single quotes and tabs': ['x', clean('x').replaceAll('"', "'").replaceAll(' name', '\tname')],
  'a comment before the DOCTYPE': ['x', clean('x').replace('<!DOCTYPE', '<!-- <struts> -->\n<!DOCTYPE')],
  CDATA: ['a<b', clean('\n  <![CDATA[a<b]]>\n')],
  'character references': ['é&', clean('&#xE9;&amp;')],
}
for (const [variation, [word, content]] of Object.entries(saved)) {
  test(`struts.xml saved with ${variation}`, async () => {
    const { action, problems } = await load({ 'src/struts.xml': content })
    assert.equal(
      [paramsOf(action('/a')), resultsOf(action('/a')), problems],
      [{ word }, { success: 'dispatcher /a.jsp' }, []],
    )
  })
}
