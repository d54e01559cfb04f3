// An application that takes every kind of input and shows it again. bench/soak/limits measures it too.
import { jsp, strutsXml } from '#test/project'
import { times } from './requests.js'

export const constants = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${value}\n`)
    .join('')

/** `link4` runs five actions. */
const link = (n) => `<action name="link${n + 1}"><result type="chain">link${n}</result></action>`

export const application = {
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="json-default">
    <interceptors>
      <interceptor-stack name="all"><interceptor-ref name="json"/><interceptor-ref name="defaultStack"/></interceptor-stack>
    </interceptors>
    <default-interceptor-ref name="all"/>
    <global-results><result>/WEB-INF/form.jsp</result><result name="input">/WEB-INF/form.jsp</result></global-results>
    <action name="form" class="app.Form"/>
    <action name="upload" class="app.Upload"/>
    <action name="fail" class="app.Form" method="fail"/>
    <action name="keep" class="app.Form" method="keep"/>
    ${times(6, link).join('')}<action name="link0" class="app.Form"/>
  </package>`),
  'src/app/Form.ts': `import { ActionSupport, type Int, type Param } from 'gusset'
    export class Branch { name = ''; c: Branch[] = [] }
    export class Form extends ActionSupport {
      text: Param<string> = ''
      count: Param<Int> = 0
      tags: Param<Set<string>> = new Set()
      notes: Param<Map<string, string>> = new Map()
      tree: Param<Branch> = new Branch()
      secret = 'hidden-value'
      fail(): string { throw new Error(this.text) }
      keep() { this.context.session.set('text', this.text); return 'success' }
    }`,
  'src/app/Upload.ts': `import type { UploadedFile } from 'gusset'
    import { Form } from './Form.js'
    export class Upload extends Form {
      files: UploadedFile[] = []
      override execute() {
        for (const file of this.files) this.addActionMessage(this.getText('received', [file.originalName, file.size]))
        return 'success'
      }
    }`,
  'src/app/package.properties': 'received=Received {0} of {1} bytes\n',
  'src/app/Form-validation.xml': `<validators><field name="text"><field-validator type="regex">
    <param name="regex">[^!]*</param><message>Too loud: \${text}</message>
  </field-validator></field></validators>`,
  'webapp/WEB-INF/form.jsp': jsp(`<%@ taglib prefix="fn" uri="http://java.sun.com/jsp/jstl/functions" %>
    <s:actionerror/><s:actionmessage/><s:fielderror/>
    <p>text \${fn:length(text)}, tags <s:property value="tags.size()"/>, branches <s:property value="tree.c.size()"/></p>
    <p>\${header['x-note']} \${cookie.note.value}</p>
    <s:textfield name="count"/>`),
}
