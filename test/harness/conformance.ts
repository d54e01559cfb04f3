import { execFile } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { assert, test } from './index.js'
import { createProject, repository } from './project.js'

const suite = join(repository, 'test/conformance')

/** A copy of a conformance app, so that test files can build it side by side. */
export function conformanceProject(app, options = {}) {
  const project = createProject({}, options)
  for (const folder of ['config', 'src', 'webapp'])
    cpSync(join(suite, app, folder), join(project.dir, folder), { recursive: true })
  return project
}

/** Runs the suite's own runner against a server, and fails unless every case passes. */
export async function assertConforms(app, url) {
  const cases = JSON.parse(readFileSync(join(suite, app, 'cases.json'), 'utf8'))
  const report = await new Promise<string>((resolve) => {
    execFile(process.execPath, [join(suite, 'run.mjs'), join(suite, app), url], (_, stdout, stderr) =>
      resolve(stdout + stderr),
    )
  })
  assert.ok(report === `${cases.length} passed, 0 failed\n`, report)
}

export function testConformance(app) {
  const project = conformanceProject(app)

  test(`${app}: the built server answers every case as Struts did`, async () => {
    const server = await project.serve()
    try {
      await assertConforms(app, server.url)
    } finally {
      await server.stop()
    }
  })

  test(`${app}: the generated code passes tsc --strict, with no any and no suppression`, async () => {
    const files = await project.generate()
    assert.is(await project.typecheck(), '')
    for (const [path, text] of Object.entries(files)) {
      assert.not.match(text.replace(/'(\\.|[^'\\\n])*'|\/\/ (?!@).*/g, ''), /(?<![.\w])any\b(?!\??:)|@ts-/, path)
    }
  })
}
