import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { runTests, runTsc } from '#test/as-user'
import { createProject, repository, runCli } from '#test/project'
import { startServer } from '#test/server'

const steps = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8').split(/^## \d+\. /m)
const blocksOf = (step) =>
  [...steps[step].matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, text]) => ({ language, text }))

const project = createProject()

/** A `diff` adds lines to the file that it names. Code starts with its file's name, in a comment. */
function follow(step) {
  for (const { language, text } of blocksOf(step)) {
    if (language === 'sh' || language === 'text') continue
    const [heading, ...lines] = text.trimEnd().split('\n')
    const path = heading.split(' ')[1]
    project.write({ [path]: language === 'diff' ? patched(project.read(path), lines) : text })
  }
}

function patched(text, lines) {
  const withoutMarks = (marked) => marked.map((line) => line.slice(1)).join('\n')
  const context = withoutMarks(lines.filter((line) => line.startsWith(' ')))
  assert.is(text.split(context).length, 2, `Expected once: ${context}`)
  return text.replace(context, () => withoutMarks(lines))
}

const build = () => runCli('build', project.dir, '--strict')

async function visit(body) {
  const { status, stderr } = await build()
  assert.is(status, 0, stderr)
  const server = await startServer(join(project.dir, 'dist/server.js'))
  try {
    await body(server.visitor())
  } finally {
    await server.stop()
  }
}

test('the project starts from the starter, less the files that the page names', async () => {
  project.write({ 'package.json': null })
  assert.is((await runCli('init', project.dir)).status, 0)
  const [, ...paths] = /Delete `(.+?)` and `(.+?)`/.exec(steps[1])
  project.write(Object.fromEntries(paths.map((path) => [path, null])))
})

test('the first route lists the dishes', () => {
  follow(2)
  return visit(async (visitor) => assert.match((await visitor.get('/')).text, '<li>Noodles</li><li>Falafel</li>'))
})

test('the build fails with the words that the page shows', async () => {
  follow(3)
  const { status, stderr } = await build()
  assert.is(status, 1)
  assert.is(stderr.trim(), blocksOf(4)[0].text.trim())
})

test('after the fix, the form shows its error', () => {
  follow(4)
  return visit(async (visitor) => {
    assert.match((await visitor.get('/welcome')).text, 'action="/join"')
    assert.match((await visitor.post('/join', { name: 'x' })).text, 'Use at least two letters.')
  })
})

test('the finished application passes its own tests and tsc --strict', async () => {
  follow(5)
  follow(6)
  assert.is(steps.length, 7)
  await visit(async (visitor) => assert.match((await visitor.get('/')).text, 'action="/vote?dish=Noodles"'))
  assert.is(await runTests(project, 'test/lunch.test.ts'), 3)
  assert.is(await runTsc(project), '')
})
