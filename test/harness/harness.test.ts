import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { assert, test } from '#test'
import { createProject, repository } from '#test/project'

const harness = (name) => join(repository, 'test/harness', name)

function runSuite(body, env = {}) {
  const source = `import { assert, test } from '${pathToFileURL(harness('index.ts'))}'\n${body}`
  const { dir } = createProject(body === undefined ? {} : { 'a.test.ts': source })
  const options = { cwd: dir, env: { ...process.env, CI: '', TEST_GRACE_MS: '200', ...env } }
  return new Promise((resolve) => {
    execFile(process.execPath, ['--import', import.meta.resolve('tsx'), harness('run.ts')], options, (error, stdout) =>
      resolve([error?.code ?? 0, stdout.trim().split('\n').at(-1)]),
    )
  })
}

const passing = "test('a', () => assert.is(1, 1))"
const cases = [
  ['a passing test passes', passing, [0, '1 passed, 0 failed']],
  ['a failing test fails', `${passing}\ntest('b', () => assert.is(1, 2))`, [1, '1 passed, 1 failed']],
  ['a hook that throws fails', `test.before(() => { throw new Error('x') })\n${passing}`, [1, '0 passed, 1 failed']],
  [
    'so does a hook after the tests',
    `test.after(() => { throw new Error('x') })\n${passing}`,
    [1, '1 passed, 1 failed'],
  ],
  ['a file with no test fails', '', [1, '0 passed, 1 failed']],
  ['no file at all fails', undefined, [1, '0 passed, 1 failed']],
  ['.only fails', `${passing}\ntest.only('b', () => {})`, [1, '0 passed, 1 failed']],
  ['an open handle fails', "test('a', () => { setInterval(() => {}, 1000) })", [1, '1 passed, 1 failed']],
  [
    'throws compares the text',
    "test('a', () => assert.throws(() => { throw new Error('x') }, 'other'))",
    [1, '0 passed, 1 failed'],
  ],
  ['a skip is counted', "test.needs('thing', false)('a', () => {})", [0, '0 passed, 0 failed, 1 skipped']],
]
for (const [name, body, expected] of cases) test(name, async () => assert.equal(await runSuite(body), expected))

test('CI allows no skip', async () => {
  assert.equal(await runSuite("test.needs('thing', false)('a', () => {})", { CI: 'true' }), [
    1,
    '0 passed, 0 failed, 1 skipped',
  ])
})
