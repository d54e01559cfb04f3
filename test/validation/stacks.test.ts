import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import { until } from '#test/server'
import { defaultStacks, jsonStacks } from '../../generator/defaults/stacks.js'
import { field, validators } from './application.js'

const xworkXml = (body: string) =>
  `<!DOCTYPE xwork PUBLIC "-//OpenSymphony Group//XWork 1.1.1//EN" "http://www.opensymphony.com/xwork/xwork-1.1.1.dtd">
  <xwork><include file="webwork-default.xml"/>${body}</xwork>`

const dialects = [
  ['struts-7', 'struts.xml', 'json-default', (body: string) => strutsXml(body, '6.0')],
  ['struts-2.5', 'struts.xml', 'json-default', (body: string) => strutsXml(body, '2.5')],
  ['struts-2.0', 'struts.xml', 'json-default', (body: string) => strutsXml(body, '2.0')],
  ['webwork', 'xwork.xml', 'webwork-default', xworkXml],
] as const

const validating = /^(default|complete|paramsPrepareParams|executeAndWait|(json)?validationWorkflow)Stack$/i

for (const [dialect, entry, parent, wrap] of dialects) {
  test(`every built-in stack of ${dialect} builds, binds and validates`, async () => {
    const stacks = Object.keys({ ...defaultStacks(dialect), ...(parent === 'json-default' && jsonStacks) })
    const actions = stacks.map(
      (name) => `<action name="${name}" class="Greet"><interceptor-ref name="${name}"/></action>`,
    )
    const project = createProject({
      [`src/${entry}`]: wrap(`<package name="app" extends="${parent}">
        <global-results>
          <result>/hello.jsp</result><result name="input">/input.jsp</result><result name="wait">/wait.jsp</result>
        </global-results>
        ${actions.join('\n')}
      </package>`),
      'src/Greet.ts': `import { ActionSupport, type Param } from 'gusset'
        export class Greet extends ActionSupport { name: Param<string> = '' }`,
      'src/Greet-validation.xml': validators(field('name', 'requiredstring', 'Who?')),
      'webapp/hello.jsp': 'hello ${name}',
      'webapp/input.jsp': 'input',
      'webapp/wait.jsp': 'wait',
    })
    const server = await project.serve()
    try {
      assert.is(await project.typecheck(), '')
      for (const name of stacks) {
        const answer = async (query: string) => {
          const visitor = server.visitor()
          let text = 'wait'
          await until(async () => {
            text = (await visitor.get(`/${name}.action${query}`)).text
            return text !== 'wait'
          })
          return text
        }
        assert.is(await answer('?name=Ann'), name === 'emptyStack' ? 'hello ' : 'hello Ann', name)
        if (name !== 'executeAndWaitStack')
          assert.is(await answer(''), validating.test(name) ? 'input' : 'hello ', name)
      }
    } finally {
      await server.stop()
    }
  })
}
