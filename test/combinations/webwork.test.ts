// A WebWork 2.1 application that is in GBK throughout.
import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { createProject } from '#test/project'

const gbk = (text) => iconv.encode(text, 'GBK')
const page = (body) =>
  gbk(`<%@ page contentType="text/html; charset=GBK" %><%@ taglib prefix="ww" uri="webwork" %>${body}`)

const project = createProject({
  'src/xwork.xml': `<!DOCTYPE xwork PUBLIC "-//OpenSymphony Group//XWork 1.0//EN" "http://www.opensymphony.com/xwork/xwork-1.0.dtd">
    <xwork>
      <include file="webwork-default.xml"/>
      <package name="default" extends="webwork-default">
        <default-interceptor-ref name="defaultStack"/>
        <action name="text" class="Hello"><result>/text.jsp</result></action>
        <action name="form" class="Hello"><result>/form.jsp</result></action>
      </package>
    </xwork>`,
  'src/webwork.properties':
    'webwork.i18n.encoding=GBK\nwebwork.custom.i18n.resources=messages\nwebwork.ui.theme=simple',
  'src/messages.properties': gbk('hello=你好'),
  'src/Hello.ts': `
    import { ActionSupport, type Param } from 'gusset'
    export class Hello extends ActionSupport { name: Param<string> = '' }`,
  'webapp/text.jsp': page(
    `<ww:text name="'hello'"/> <ww:property value="name"/> <ww:set name="n" value="'a'"/><ww:property value="#n"/> <ww:url value="'/text' + '.action'"><ww:param name="'name'" value="#n"/></ww:url>`,
  ),
  'webapp/form.jsp': page(
    `<ww:form action="'text'" method="'get'"><ww:textfield name="'name'" value="name + '!'" size="9"/><ww:hidden name="name" value="name"/><ww:submit value="'好'"/></ww:form>`,
  ),
})

const diagnostics = await project.diagnostics()
const server = await project.serve()
test.after(() => server.stop())
const text = async (path) => new TextDecoder('GBK').decode(await (await fetch(server.url + path)).arrayBuffer())

test('it builds without a warning', () => assert.equal(diagnostics, []))

test('bundles and queries are read in GBK', async () => {
  assert.is(await text('/text.action?name=%D0%A1'), '你好 小 a /text.action?name=a')
})

test('quoted attributes are text, and beside a quoted name the value is an expression', async () => {
  const form = await text('/form.action?name=Ann')
  assert.match(form, 'action="/text.action" method="get"')
  assert.match(form, 'name="name" size="9" value="Ann!"')
  assert.match(form, 'type="hidden" name="name" value="name"')
  assert.match(form, 'type="submit" value="好"')
})
