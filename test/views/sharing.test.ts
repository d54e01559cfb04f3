import { assert, test } from '#test'
import { createProject, jsp, strutsXml } from '#test/project'

function application(count) {
  const numbers = Array.from({ length: count }, (_, index) => index)
  const page = (index) => `<%@ include file="header.jspf" %>\${own${index}}<jsp:include page="footer.jsp"/>`
  const action = (index) =>
    `<action name="a${index}" class="A${index}"><result>/WEB-INF/p${index}.jsp</result></action>`
  // The last class spells its property differently, which is another resolution.
  const user = (index) => (index === count - 1 ? 'getUser(): string { return "Bo" }' : 'user = "Ann"')
  const source = (index) =>
    `import { Base } from './Base.js'\nexport class A${index} extends Base { readonly title = 'T${index}'; own${index} = ${index}; ${user(index)} }`
  return createProject({
    'src/struts.xml': strutsXml(
      `<package name="p" namespace="/" extends="struts-default">${numbers.map(action).join('\n')}</package>`,
    ),
    'src/Base.ts': `import { ActionSupport } from 'gusset'\nexport class Base extends ActionSupport { menu = ['x']; shout(text: string) { return text + '!' } }`,
    'src/package.properties': 'hello=Hello',
    'webapp/WEB-INF/header.jspf': `<header>\${title} <s:text name="hello"/> <s:property value="shout(user)"/><s:iterator value="menu"><s:a action="a0"><s:property/></s:a></s:iterator><s:actionerror/></header>`,
    'webapp/WEB-INF/footer.jsp': jsp('<footer>${menu[0]}</footer>'),
    ...Object.fromEntries(numbers.map((index) => [`src/A${index}.ts`, source(index)])),
    ...Object.fromEntries(numbers.map((index) => [`webapp/WEB-INF/p${index}.jsp`, jsp(page(index))])),
  })
}

test('a header shared by 1,000 classes is emitted once for each way in which its names resolve', async () => {
  const generated = Object.values(await application(1000).generate()).join('')
  assert.is(generated.split('<header>').length - 1, 2)
  assert.is(generated.split('<footer>').length - 1, 1)
})

test('the shared function is typed by the members that it reads, and is synchronous', async () => {
  const project = application(3)
  const generated = await project.generate()
  assert.match(
    generated['views/WEB-INF/footer.jsp.ts'] ?? '',
    /\nexport function renderFooter\(_context: Context, action: \{ menu: [^;]*\}\): string/,
  )
  assert.is(await project.typecheck(), '')
  const server = await project.serve()
  const pages = [await server.get('/a1.action'), await server.get('/a2.action')].map(({ text }) => text)
  await server.stop()
  const rest = (index) => `<a href="/a0.action">x</a></header>${index}<footer>x</footer>`
  assert.equal(pages, [`<header>T1 Hello Ann!${rest(1)}`, `<header>T2 Hello Bo!${rest(2)}`])
})
