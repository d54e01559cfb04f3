import { join } from 'node:path'
import { assert, test } from '#test'
import { bundleLimit, minifiedSize } from '#test/bundle-size'
import { createProject, readTree, repository } from '#test/project'

async function buildApp(name) {
  const project = createProject(readTree(join(repository, 'bench/apps', name)))
  await project.build()
  return join(project.dir, 'dist')
}

const scriptsIn = (folder) => Object.keys(readTree(folder)).filter((path) => path.endsWith('.js'))

test('an application of one JSON action is one script of under 30 KB, minified', async () => {
  const folder = await buildApp('smallest')
  assert.equal(scriptsIn(folder), ['server.js'])
  assert.not.match(readTree(folder)['server.js'], /\P{ASCII}/u)
  const size = await minifiedSize(folder)
  assert.ok(size < bundleLimit, `It has ${size} bytes.`)
})

test('of the modules that load on first use, only those that the application can reach are shipped', async () => {
  const chunks = scriptsIn(await buildApp('session')).flatMap((path) => /^chunks.(?!chunk)(\w+)-/.exec(path)?.[1] ?? [])
  assert.equal(chunks, ['redis'])
})
