import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build as bundle } from 'esbuild'
import { assert, test } from '#test'
import { runTests, runTsc } from '#test/as-user'
import { browserTest } from '#test/browser'
import { createProject, repository, temporaryFolder } from '#test/project'
import { startServer } from '#test/server'
import { ownRuntime } from '../../generator/output/resolve-plugin.js'

const project = createProject({}, { packages: ['node-sqlite3-wasm'] })
const { dir } = project
const start = (env = {}) => startServer(join(dir, 'dist/server.js'), env)

let server
test.before(async () => {
  const isSource = (path) => !['dist', 'generated', 'quote.js'].includes(basename(path))
  cpSync(join(repository, 'example'), dir, { recursive: true, filter: isSource })
  const script = { entryPoints: ['browser/quote.ts'], outdir: 'webapp', bundle: true }
  await bundle({ ...script, absWorkingDir: dir, plugins: [ownRuntime()] })
  assert.equal((await project.build({ strict: true })).diagnostics, [])
  server = await start()
})
test.after(() => server?.stop())

test('it passes tsc --strict, with its script and its tests', async () => {
  assert.is(await runTsc(project), '')
})

test('its own tests pass', async () => {
  const declared = project.read('test/shop.spec.ts').match(/^test\(/gm).length
  assert.is(await runTests(project, 'test/shop.spec.ts'), declared)
})

test('both languages have the same messages', () => {
  const keys = (name) => project.read(`src/${name}.properties`).match(/^[^=\n]+/gm)
  assert.equal(keys('messages_zh'), keys('messages'))
})

test('with SHOP_DATABASE, an order outlives the server, and the file holds no password', async () => {
  const file = join(temporaryFolder(), 'shop.db')
  async function signedIn(body) {
    const shop = await start({ SHOP_DATABASE: file })
    const visitor = shop.visitor()
    await visitor.post('/authenticate', { username: 'demo', password: 'oolong' })
    return body(visitor).finally(shop.stop)
  }

  await signedIn(async (visitor) => {
    const [, token] = /name="token" value="(.+?)"/.exec((await visitor.get('/account/order?teaId=keemun')).text)
    const delivery = 'delivery.recipient=Demo&delivery.email=demo@example.com&delivery.address=<Here>'
    await visitor.post('/account/place', `struts.token.name=token&token=${token}&teaId=keemun&tins=1&${delivery}`)
  })
  assert.match((await signedIn((visitor) => visitor.get('/account/orders'))).text, 'Demo · &lt;Here&gt;')
  assert.not.match(readFileSync(file, 'latin1'), 'oolong')
})

/** What the browser complains of: a script's error, a missing file, a breach of the content policy. */
function complaintsOf(page) {
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  return complaints
}

browserTest('by keyboard alone: search, sign in, correct a mistake and order', async (page) => {
  const complaints = complaintsOf(page)
  const { keyboard } = page
  const hasFocus = (selector) => page.locator(selector).evaluate((element) => element.matches(':focus-visible'))
  async function tabTo(selector) {
    for (let presses = 0; !(await hasFocus(selector)); presses++) {
      assert.ok(presses < 20, `Tab does not reach ${selector}`)
      await keyboard.press('Tab')
    }
  }
  async function type(selector, text) {
    await tabTo(selector)
    await keyboard.type(text)
  }
  const enter = () => Promise.all([page.waitForEvent('load'), keyboard.press('Enter')])
  const follow = (selector) => tabTo(selector).then(enter)

  await page.goto(server.url)
  await keyboard.press('Tab')
  assert.ok(await hasFocus('.skip'))
  await follow('.pages a:text("2")')
  assert.is(await page.textContent('[aria-current=page]'), '2')
  await type('[type=search]', 'cocoa').then(enter)
  await follow('.shelf a')
  await follow('a:text("Order this tea")')

  await type('#username', 'demo')
  await type('#password', 'oolong').then(enter)
  assert.is(await page.textContent('h1'), 'Order Keemun')

  await type('#tins', '3')
  await page.waitForSelector('#total:text-is("¥204")')
  await type('#delivery_recipient', 'Demo')
  await type('#delivery_address', '1 Example Street')
  await follow('.receipt button')

  await page.waitForSelector('#delivery_email[aria-invalid]:focus')
  await keyboard.type('demo@example.com').then(enter)
  assert.match(await page.textContent('[role=status]'), 'Order 1 is placed')
  assert.match(await page.textContent('.order'), /Keemun × 3.*¥204/s)

  await follow('button:text("Sign out")')
  assert.ok(await page.isVisible('a:text("Sign in")'))
  assert.equal(complaints, [])
})

browserTest(
  'on a small phone, in Chinese: every page fits, and a photo goes up and comes down',
  async (page) => {
    const complaints = complaintsOf(page)
    async function tap(selector) {
      await Promise.all([page.waitForEvent('load'), page.tap(selector)])
      assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 320, `${page.url()} is too wide`)
    }

    await page.goto(server.url)
    await tap('a:text("中文")')
    assert.is(await page.getAttribute('html', 'lang'), 'zh')
    await tap('a:text("登录")')
    await page.getByLabel('账号').fill('demo')
    await page.getByLabel('密码').fill('oolong')
    await tap('.sign-in button')
    await tap('a:text("龙井")')

    const buffer = await page.locator('.art').screenshot()
    await page.getByLabel('添加照片').setInputFiles({ name: '我的茶.png', mimeType: 'image/png', buffer })
    await tap('button:text("分享")')
    assert.match(await page.textContent('[role=status]'), '照片已发布')
    assert.ok(await page.locator('.photos img').evaluate((image) => image.naturalWidth > 0))
    const [download] = await Promise.all([page.waitForEvent('download'), page.tap('a:text("下载 我的茶.png")')])
    assert.ok(readFileSync(await download.path()).equals(buffer))

    await tap('a:text("订购这款茶")')
    await tap('.receipt button')
    assert.is(await page.textContent('#delivery_recipient-error'), '请填写收件人。')
    await page.getByLabel('收件人').fill('演示')
    await page.getByLabel('电子邮箱').fill('demo@example.com')
    await page.getByLabel('收货地址').fill('x'.repeat(100))
    await tap('.receipt button')
    assert.match(await page.textContent('.order'), /龙井 × 1.*¥100/s)
    assert.equal(complaints, [])
  },
  { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true, colorScheme: 'dark' },
)
