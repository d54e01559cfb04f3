import { assert, test } from '#test'
import { assertConforms, conformanceProject } from '#test/conformance'
import { importBundled } from '#test/import-bundled'
import { hosts } from './hosts.js'

const logger = { info() {}, warn() {}, error() {} }

for (const name of ['routing', 'routing-legacy', 'binding', 'validation', 'interceptors', 'results', 'views']) {
  test(`${name} conforms through every host`, async () => {
    const project = conformanceProject(name)
    await project.generate()
    const { app } = await importBundled(project, "export * from './generated/app.js'")
    for (const [hostName, mount] of Object.entries(hosts)) {
      await app.start({ logger })
      const host = await mount(app)
      try {
        await assertConforms(name, host.url)
      } catch (error) {
        assert.unreachable(`${hostName}: ${error.message}`)
      } finally {
        await host.close()
        await app.stop()
      }
    }
  })
}
