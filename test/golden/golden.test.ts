// Each folder is an application, with what it generates in expected/. UPDATE=1 rewrites that.
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from '#test'
import { createProject, readTree, repository } from '#test/project'

const folder = join(repository, 'test/golden')

for (const { name } of readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  test(`${name} generates what it is expected to, and that passes tsc --strict`, async () => {
    const [project, expected] = [createProject(), join(folder, name, 'expected')]
    cpSync(join(folder, name), project.dir, { recursive: true, filter: (path) => path !== expected })
    const generated = await project.generate({ strict: true })
    if (process.env.UPDATE) {
      rmSync(expected, { recursive: true, force: true })
      cpSync(join(project.dir, 'generated'), expected, { recursive: true })
    }
    const kept = readTree(expected)
    assert.equal(Object.keys(generated), Object.keys(kept))
    for (const [path, text] of Object.entries(generated)) assert.fixture(text, kept[path], path)
    assert.is(await project.typecheck(), '')
  })
}
