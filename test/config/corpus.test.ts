import { spawnSync } from 'node:child_process'
import { assert, test } from '#test'
import { createProject, repository, strutsXml } from '#test/project'

test('the corpus script fails on a wrong count, and on an error that no need explains', () => {
  const expectations = { fine: [1, ['gone']], miscounted: [2, ['gone']], broken: [1, []] }
  const index = Object.entries(expectations).map(([name, [actions, needs]]) => ({
    name,
    actions,
    needs,
    entry: 'src/struts.xml',
    classpathRoots: ['src'],
  }))
  const xml = strutsXml('<package name="p" extends="gone"><action name="a"/></package>')
  const { dir } = createProject({
    'index.json': JSON.stringify(index),
    ...Object.fromEntries(index.map(({ name }) => [`${name}/src/struts.xml`, xml])),
  })
  const { status, stdout } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/corpus.ts', dir], {
    cwd: repository,
    encoding: 'utf8',
  })
  assert.equal([status, stdout.match(/^(ok|FAIL) +\w+/gm)], [1, ['ok   fine', 'FAIL miscounted', 'FAIL broken']])
})
