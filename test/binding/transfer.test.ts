import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, strutsXml, temporaryFolder } from '#test/project'
import { startServer, until } from '#test/server'
import { multipart } from './fakes.js'

const saveDir = join(temporaryFolder(), 'uploads')
const keptDir = temporaryFolder()

const project = createProject({
  'src/struts.xml': strutsXml(
    `
    <constant name="struts.multipart.parser" value="pell"/>
    <constant name="struts.multipart.saveDir" value="${saveDir}"/>
    <constant name="struts.multipart.maxSize" value="1000000"/>
    <constant name="struts.multipart.maxFileSize" value="500000"/>
    <constant name="struts.multipart.maxFiles" value="8"/>
    <package name="shop" namespace="/" extends="json-default">
      <global-results>
        <result type="json"><param name="excludeNullProperties">true</param></result>
        <result name="input" type="json">
          <param name="ignoreHierarchy">false</param><param name="includeProperties">.*Errors.*</param>
        </result>
      </global-results>
      <action name="upload" class="shop.Upload"/>
      <action name="translated" class="shop.Translated"/>
      <action name="keep" class="shop.Upload" method="keep"/>
      <action name="crash" class="shop.Upload" method="crash"/>
      <action name="small" class="shop.Upload">
        <interceptor-ref name="fileUpload"><param name="maximumSize">\${limit}</param></interceptor-ref>
        <interceptor-ref name="defaultStack"/>
      </action>
      <action name="download" class="shop.Download">
        <result type="stream">
          <param name="inputName">\${source}</param>
          <param name="contentDisposition">attachment; filename="\${name}"</param>
        </result>
      </action>
      <action name="closed" class="shop.Download"><result type="json"><param name="root">closed</param></result></action>
      <action name="back"><result type="postback"><param name="actionName">upload</param><param name="cache">false</param></result></action>
    </package>`,
    '2.5',
  ),
  'src/shop/Upload.ts': `
    import { ActionSupport, Json, type Param, type UploadedFile } from 'gusset'
    export class Upload extends ActionSupport {
      photo: UploadedFile | null = null
      photoFileName: Param<string | null> = null
      photoContentType: string | null = null
      docs: UploadedFile[] = []
      docsFileName?: string[]
      rows?: Param<{ scan?: UploadedFile; scanFileName?: string }[]>
      content?: string
      @Json({ serialize: false }) limit = 3
      async execute() { this.content = await this.photo?.text(); return 'success' }
      async keep() { await this.photo?.moveTo(${JSON.stringify(keptDir)} + '/new/' + this.photoFileName); return 'success' }
      crash(): string { throw new Error('crash') }
    }`,
  'src/shop/Translated.ts': `import { Upload } from './Upload.js'\nexport class Translated extends Upload {}`,
  'src/shop/Translated.properties': `
    struts.messages.upload.error.SizeLimitExceededException=body over {0}
    struts.messages.upload.error.FileSizeLimitExceededException={0} over {1}
    struts.messages.upload.error.FileCountLimitExceededException=more than {0}`,
  'src/shop/Download.ts': `
    import { Readable } from 'node:stream'
    import type { Param } from 'gusset'
    const closed: string[] = []
    export class Download {
      source: Param<string> = 'buffer'
      name: Param<string> = 'a.txt'
      secret = 'secret'
      closed = closed
      buffer = Buffer.from('bytes')
      get web(): ReadableStream<Uint8Array> { return new Blob(['web']).stream() }
      async getLater() { return Readable.from(['la', 'ter']) }
      get endless() {
        return new Readable({ read() { this.push(Buffer.alloc(65536)) } }).on('close', () => closed.push('endless'))
      }
      get endlessWeb() {
        return new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(65536)), cancel: () => void closed.push('endlessWeb') })
      }
      execute() { return 'success' }
    }`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

const temporaryFiles = () => (existsSync(saveDir) ? readdirSync(saveDir) : [])

async function upload(action, parts) {
  const response = await server.send(`/${action}`, multipart(parts))
  await until(() => temporaryFiles().length === 0)
  return response
}

test('the generated code passes tsc --strict', async () => {
  assert.is(await project.typecheck(), '')
})

test('classic fields take files, with names that no parameter can replace', async () => {
  const response = await upload('upload?photoFileName=q&photo=/etc/passwd', [
    ['photo', 'hello', '报告 é.png', 'image/png'],
    ['photoFileName', '../evil'],
    ['PhotoContentType', 'evil'],
    ['docsFileName[0]', 'evil'],
    ['docs', '1', 'a.txt'],
    ['docs', '2', '${1+1}.txt'],
    ['rows[0].scan', '3', 'c.txt'],
    ['rows[0].scanFileName', 'evil'],
  ])
  assert.equal(response.json(), {
    photoFileName: '报告 é.png',
    photoContentType: 'image/png',
    docsFileName: ['a.txt', '${1+1}.txt'],
    rows: [{ scanFileName: 'c.txt' }],
    content: 'hello',
  })
})

test('several files for a field that holds one are an error', async () => {
  const { fieldErrors } = (await upload('upload', Array(2).fill(['photo', 'x', 'a.txt']))).json()
  assert.equal(Object.keys(fieldErrors), ['photo'])
})

test('moveTo keeps a file, whose name cannot leave the folder', async () => {
  await upload('keep', [['photo', 'kept', '../../a.txt']])
  assert.is(readFileSync(join(keptDir, 'new/a.txt'), 'utf8'), 'kept')
})

test('a lazy limit applies, and an interceptor listed twice reports once', async () => {
  assert.is((await upload('small', [['photo', 'abc', 'a.txt']])).json().content, 'abc')
  assert.is((await upload('small', [['photo', 'abcd', 'a.txt']])).json().fieldErrors.photo.length, 1)
})

test('a file over maxFileSize is an action error', async () => {
  const { actionErrors } = (await upload('upload', [['photo', 'x'.repeat(500_001), 'a.txt']])).json()
  assert.match(actionErrors[0], 'File a.txt assigned to photo exceeded allowed size limit')
})

test('the messages of a breach are also found under the keys that Struts had before version 7', async () => {
  const errors = async (parts) => (await upload('translated', parts)).json().actionErrors
  assert.equal(await errors([['photo', 'x'.repeat(1_000_001), 'a.txt']]), ['body over 1,000,000'])
  assert.equal(await errors([['photo', 'x'.repeat(500_001), 'a.txt']]), ['a.txt over 500,000'])
  assert.equal(await errors(Array(9).fill(['docs', 'x', 'a.txt'])), ['more than 8'])
})

test('a breach is the answer for an action that cannot be told of it', async () => {
  const { status, text } = await upload('download', [['photo', 'x'.repeat(500_001), 'a.txt']])
  assert.is(status, 413)
  assert.match(text, 'exceeded allowed size limit')
})

test('temporary files are gone after an error and after a truncated body', async () => {
  assert.is((await upload('crash', [['photo', 'x', 'a.txt']])).status, 500)
  const whole = multipart([['photo', 'x'.repeat(1000), 'a.txt']])
  assert.is((await server.send('/upload', { ...whole, body: whole.body.subarray(0, 500) })).status, 400)
  assert.equal(temporaryFiles(), [])
})

test('temporary files are gone after the client aborts', async () => {
  const { method, headers, body } = multipart([['photo', 'x'.repeat(1000), 'a.txt']])
  const outgoing = request(`${server.url}/upload`, { method, headers }).on('error', () => {})
  outgoing.write(body.subarray(0, 500))
  await until(() => temporaryFiles().length === 1)
  outgoing.destroy()
  await until(() => temporaryFiles().length === 0)
})

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0

test.needs('prlimit', hasPrlimit)('a disk without room gives 507, leaves nothing, and the server goes on', async () => {
  const cramped = await startServer(join(project.dir, 'dist/server.js'))
  try {
    spawnSync('prlimit', [`--pid=${cramped.child.pid}`, '--fsize=1000'])
    assert.is((await cramped.send('/upload', multipart([['photo', 'x'.repeat(2000), 'a.txt']]))).status, 507)
    assert.equal(temporaryFiles(), [])
    assert.is((await cramped.send('/upload', multipart([['photo', 'x', 'a.txt']]))).json().content, 'x')
  } finally {
    await cramped.stop()
  }
})

test('a stream result takes buffers, web streams and promises, and nothing else by name', async () => {
  const texts = await Promise.all(
    ['buffer', 'web', 'later'].map(async (name) => (await server.get(`/download?source=${name}`)).text),
  )
  assert.equal(texts, ['bytes', 'web', 'later'])
  assert.is((await server.get('/download?source=secret')).status, 500)
})

test('a download name is encoded, and cannot add to its header', async () => {
  const header = async (name) =>
    (await server.get(`/download?${new URLSearchParams({ name })}`)).headers['content-disposition']
  assert.is(await header('报 é.pdf'), `attachment; filename="_ _.pdf"; filename*=UTF-8''%E6%8A%A5%20%C3%A9.pdf`)
  assert.is(await header('a";x="\r\n'), `attachment; filename="a_;x=___"; filename*=UTF-8''a%22%3Bx%3D%22%0D%0A`)
})

test('an aborted download closes its source', async () => {
  for (const source of ['endless', 'endlessWeb']) {
    const [response] = await once(request(`${server.url}/download?source=${source}`).end(), 'response')
    response.destroy()
    await until(async () => (await server.get('/closed')).json().includes(source))
  }
})

test('postback repeats the parameters as text', async () => {
  const { text, headers } = await server.post('/back.action', { 'a"': '<é b>', 'action:x': '' })
  assert.match(
    text,
    '<form action="/upload.action" method="POST"><input type="hidden" name="a&quot;" value="&lt;é b&gt;"/><noscript>',
  )
  assert.is(headers.pragma, 'no-cache')
})
