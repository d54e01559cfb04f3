import { assert, test } from '#test'
import { createProject, runCli, strutsXml } from '#test/project'

const each = (write) => Array.from({ length: 5000 }, (_, index) => write(index)).join('\n')
const cases = {
  packages: `${each((n) => `<package name="p${n}" extends="p${n + 1}"/>`)}<package name="p5000" extends="struts-default"/>`,
  stacks: `<package name="p" extends="struts-default"><interceptors>
    ${each((n) => `<interceptor-stack name="s${n}"><interceptor-ref name="s${n + 1}"/></interceptor-stack>`)}
    <interceptor-stack name="s5000"/></interceptors></package>`,
}

for (const [what, body] of Object.entries(cases)) {
  test(`thousands of ${what} that each name the next are an error, and no crash`, async () => {
    const { dir } = createProject({ 'src/struts.xml': strutsXml(body) })
    const { status, stdout } = await runCli('routes', dir, '--config-only', '--json')
    assert.is(status, 1)
    assert.equal([...new Set(JSON.parse(stdout).diagnostics.map(({ name }) => name))], ['chain_too_long'])
  })
}
