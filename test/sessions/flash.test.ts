import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

test('a message outlives a redirect that the action returns or writes itself', async () => {
  const project = createProject({
    'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="struts-default">
      <action name="*" class="Note" method="{1}">
        <interceptor-ref name="store"><param name="operationMode">AUTOMATIC</param></interceptor-ref>
        <interceptor-ref name="defaultStack"/>
        <result>/WEB-INF/notes.jsp</result>
        <allowed-methods>typed, written, stays</allowed-methods>
      </action>
    </package>`),
    'src/Note.ts': `import { ActionSupport, type Result } from 'gusset'
      import { redirect } from '../generated/routes.js'
      export class Note extends ActionSupport {
        typed(): Result { this.addActionMessage('typed'); return redirect('/execute') }
        written() { this.addActionMessage('written'); this.context.response.redirect('/execute') }
        stays() { this.addActionMessage('stays') }
      }`,
    'webapp/WEB-INF/notes.jsp': jsp('<s:iterator value="actionMessages"><s:property/></s:iterator>'),
  })
  const server = await project.serve()
  try {
    const visitor = server.visitor()
    const shown = []
    for (const path of ['/typed', '/written', '/stays']) {
      await visitor.get(path)
      shown.push((await visitor.get('/execute')).text)
    }
    assert.equal(shown, ['typed', 'written', ''])
  } finally {
    await server.stop()
  }
})
