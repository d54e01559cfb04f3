// Most of Struts' history of vulnerabilities is request text that was evaluated on its way into a message.
import { parseFragment } from 'parse5'
import { assert, test } from '#test'
import { createProject } from '#test/project'
import { application } from './application.js'
import { json, multipart } from './requests.js'

const syntax = "%{secret} ${secret} #{secret} ${7*191} {1} '{0}' $& $' <b>"
const textOf = (node) => node.value ?? [...(node.attrs ?? []), ...(node.childNodes ?? [])].map(textOf).join('|')

let server
test.before(async () => {
  const limit = 'struts.multipart.maxFileSize=10\n'
  server = await createProject({ ...application, 'src/struts.properties': limit }).serve()
})
test.after(() => server.stop())

const shown = {
  'a parameter, in a validation message': [() => server.post('/form', { text: `${syntax}!` }), `Too loud: ${syntax}!`],
  'a JSON string, in a validation message': [
    () => server.send('/form', json(JSON.stringify({ text: `${syntax}!` }))),
    `Too loud: ${syntax}!`,
  ],
  'a value that does not convert': [() => server.post('/form', { count: syntax }), `|${syntax}|`],
  'a header': [() => server.get('/form', { 'x-note': syntax }), syntax],
  'a cookie': [() => server.get('/form', { cookie: `note=${encodeURIComponent(syntax)}` }), syntax],
  "a file's name, as the argument of a message": [
    () => server.send('/upload', multipart([['files', 'x', syntax]])),
    `Received ${syntax} of 1 bytes`,
  ],
  'the name of a file that is refused': [
    () => server.send('/upload', multipart([['files', 'x'.repeat(11), syntax]])),
    `File ${syntax} assigned`,
  ],
  'the name of a field, in an error page': [
    () => server.send('/form', multipart([[syntax, 'x'.repeat(5000)]])),
    `"${syntax}" was too long`,
  ],
}
for (const [place, [send, expected]] of Object.entries(shown)) {
  test(`expression syntax stays text in ${place}`, async () => {
    assert.match(textOf(parseFragment((await send()).text)), expected)
  })
}

test('expression syntax does nothing where it is not shown', async () => {
  const escaped = encodeURIComponent(syntax)
  const withType = (type) => ({ ...multipart([]), headers: { 'content-type': type } })
  const cases = [
    [400, '/upload', withType(`multipart/form-data; ${syntax}`)],
    [200, '/upload', withType(`${syntax} multipart/form-data`)],
    [415, '/form', withType('application/x-www-form-urlencoded; charset=%{secret}')],
    [200, '/upload', multipart([['files', 'x', 'a.txt', syntax]])],
    [200, '/form', { headers: { 'accept-language': syntax } }],
    [404, `/${escaped}`],
    [404, `/${escaped}/form`],
    ...['', 'redirect:', 'action:', 'method:'].map((prefix) => [200, `/form?${prefix}${escaped}=1`]),
    [200, `/form?request_locale=${escaped}&debug=command&expression=secret`],
  ]
  for (const [status, path, message] of cases) {
    const answer = await server.send(path, message)
    assert.is(answer.status, status, path)
    assert.not.match(answer.text + JSON.stringify(answer.headers), /hidden-value|\b1337\b/)
  }
})
