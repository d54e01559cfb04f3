// One application for each way in which editors and people save files. Each must answer as the clean one does.
import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

/** Every file of the folder `name` has a part in the page of the action `/name/a`. */
const filesOf = (name) => ({
  [`src/${name}/actions.xml`]: strutsXml(`<package name="${name}" namespace="/${name}" extends="struts-default">
  <action name="a" class="${name}">
    <param name="fromAction">Grüße</param>
    <result name="input">/WEB-INF/page.jsp</result>
  </action>
</package>`),
  [`src/${name}/A.properties`]: '# Messages\nfirst=déjà \\\n  vu\nlast=señor\n',
  [`src/${name}/A-validation.xml`]: `<validators>
  <field name="text">
    <field-validator type="stringlength" short-circuit="true">
      <param name="minLength">3</param>
      <param name="trim">true</param>
      <message>Trop bref, désolé</message>
    </field-validator>
    <field-validator type="email">
      <message key="last"/>
    </field-validator>
  </field>
</validators>\n`,
  [`src/${name}/beans.xml`]: `<beans xmlns="http://www.springframework.org/schema/beans">
  <bean id="${name}" class="${name}.A" scope="prototype">
    <property name="fromBean" value="café"/>
    <property name="isOn" value="true"/>
  </bean>
</beans>\n`,
})
const cleanPage = 'Grüße|café|true|déjà vu|señor|Trop bref, désolé;'

const inXml = (change) => (text, path) => (path.endsWith('.xml') ? change(text) : text)
const declaring = (encoding, text, path) =>
  path.endsWith('.xml') ? `<?xml version="1.0" encoding="${encoding}"?>\n${text}` : text
const declared = (encoding) => (text, path) => iconv.encode(declaring(encoding, text, path), encoding)

const variations = {
  clean: (text) => text,
  byteOrderMark: (text) => `\uFEFF${text}`,
  utf16LittleEndian: (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  utf16BigEndian: (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
  utf16DeclaredAsUtf8: (text, path) => iconv.encode(declaring('UTF-8', text, path), 'utf-16le', { addBOM: true }),
  latin1: declared('ISO-8859-1'),
  windows1252: declared('windows-1252'),
  lowerCaseEncoding: declared('utf-8'),
  utf8DeclaredAsLatin1: (text, path) => declaring('ISO-8859-1', text, path),
  escaped: (text, path) =>
    text.replace(/[^\0-\x7f]/g, (character) => {
      const hex = character.charCodeAt(0).toString(16).padStart(4, '0')
      return path.endsWith('.xml') ? `&#x${hex};` : `\\u${hex}`
    }),
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  noFinalLineEnd: (text) => text.trimEnd(),
  blankLines: (text) => `\n\n${text}\n\n`,
  tabs: (text) => text.replaceAll('  ', '\t'),
  spacesAroundEquals: (text) => text.replaceAll('=', ' = '),
  singleQuotes: inXml((text) => text.replaceAll('"', "'")),
  attributesOnTheirOwnLines: inXml((text) => text.replace(/ (?=[\w-]+=")/g, '\n      ')),
  textOnItsOwnLine: inXml((text) => text.replace(/>([^<>\n]+)</g, '>\n      $1\n    <')),
  cdata: inXml((text) => text.replace(/>([^<>\n]+)</g, '><![CDATA[$1]]><')),
  comments: inXml((text) => text.replaceAll('>\n', '><!-- <old a="b"> -->\n')),
  upperCaseFlags: (text) => text.replaceAll('true', 'TRUE'),
}

const classOf = `import { ActionSupport, type Param } from 'gusset'
  export class A extends ActionSupport { text: Param<string> = ''; fromAction = ''; fromBean = ''; isOn = false }`

function projectOf(variations) {
  const names = Object.keys(variations)
  const saved = names.flatMap((name) => [
    [`src/${name}/A.ts`, classOf],
    ...Object.entries(filesOf(name)).map(([path, text]) => [path, variations[name](text, path)]),
  ])
  return createProject({
    ...Object.fromEntries(saved),
    'src/struts.xml': strutsXml(names.map((name) => `<include file="${name}/actions.xml"/>`).join('')),
    'src/applicationContext.xml': `<beans>${names.map((name) => `<import resource="${name}/beans.xml"/>`).join('')}</beans>`,
    'webapp/WEB-INF/page.jsp': jsp(
      '${fromAction}|${fromBean}|<s:property value="isOn"/>|<s:text name="first"/>|<s:text name="last"/>|' +
        '<s:iterator value="fieldErrors.text"><s:property/>;</s:iterator>',
    ),
  })
}

const project = projectOf(variations)
let server
test.before(async () => (server = await project.serve()))
test.after(() => server.stop())

for (const name of Object.keys(variations)) {
  test(`files saved as ${name}`, async () => assert.is((await server.get(`/${name}/a?text=x`)).text, cleanPage))
}

const faults = {
  upperCaseElements: [
    inXml((text) => text.replace(/<\/?(field|bean|action)(?=[ >])/g, (tag) => tag.toUpperCase())),
    /FIELD|BEAN|ACTION/,
  ],
  curlyQuotes: [inXml((text) => text.replace(/name="(\w+)"/, 'name=“$1”')), /well-formed/],
  cutShort: [inXml((text) => text.slice(0, -30)), /well-formed/],
  empty: [inXml(() => ''), /well-formed/],
}
for (const [name, [change, cause]] of Object.entries(faults)) {
  test(`each XML file saved as ${name} gets a message that names the cause`, async () => {
    for (const path of Object.keys(filesOf(name)).filter((path) => path.endsWith('.xml'))) {
      const broken = projectOf({ [name]: (text, other) => (other === path ? change(text, path) : text) })
      const messages = (await broken.diagnostics()).filter(({ file }) => file === path)
      assert.match(messages.map(({ message }) => message).join('\n'), cause, path)
    }
  })
}
