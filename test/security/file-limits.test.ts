// The generator's limits hold for every kind of file. test/config has them for struts.xml.
import { pathToFileURL } from 'node:url'
import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'
import {
  chain,
  inPackage,
  multiplyingEntities,
  nested,
  repeated,
  withBeans,
  withFreeMarker,
  withJsp,
  withMessages,
  withTiles,
  withValidators,
} from './sources.js'

async function problemsOf(files, limit = '') {
  const project = createProject({
    ...files,
    'src/struts.properties': `${files['src/struts.properties'] ?? ''}\n${limit}`,
  })
  return (await project.diagnostics()).map(({ name, message, fix }) => `${name}: ${message} ${fix}`).join('\n')
}

const bean = '<bean id="b0" class="A" scope="prototype"/>'
const layout = (name) => `<definition name="${name}" template="/WEB-INF/layout.jsp"/>`
const xmlFiles = {
  'a Tiles file': (body, prolog) => withTiles(layout('d0') + body, prolog),
  'a bean file': (body, prolog) => withBeans(bean + body, prolog),
  'a validation file': withValidators,
  'web.xml': (body, prolog = '') => ({
    ...withJsp(''),
    'webapp/WEB-INF/web.xml': `${prolog}<web-app>${body}</web-app>`,
  }),
}

for (const [kind, make] of Object.entries(xmlFiles)) {
  test(`${kind} is limited in size, depth and entities, and reads no other file`, async () => {
    assert.match(await problemsOf(make(' '.repeat(2000)), 'gusset.limits.fileSize=1000'), 'gusset.limits.fileSize')
    const deep = make(nested(10, '<a>', '', '</a>'))
    assert.match(await problemsOf(deep, 'gusset.limits.xmlDepth=8'), 'gusset.limits.xmlDepth')
    assert.match(await problemsOf(make('<a>&e9;</a>', multiplyingEntities)), 'gusset.limits.entityExpansion')
    const secret = pathToFileURL(`${createProject({ 'secret.txt': 'hidden-value' }).dir}/secret.txt`)
    const problems = await problemsOf(make('<a>&s;</a>', `<!DOCTYPE any [<!ENTITY s SYSTEM "${secret}">]>`))
    assert.match(problems, 'never read')
    assert.not.match(problems, 'hidden-value')
  })
}

const inWebInf = (extension) => (n) => `webapp/WEB-INF/${n}.${extension}`
const including = (make, extension, link, end = 'x') => ({
  ...make(link(0)),
  ...chain(10, inWebInf(extension), link, end),
})
const sum = `1${'+1'.repeat(10)}`

/** Each is over the limit at the low value, and clean at the default. */
const moved = [
  ['fileSize', 1000, 'a JSP', withJsp('x'.repeat(2000))],
  ['fileSize', 1000, 'a FreeMarker template', withFreeMarker('x'.repeat(2000))],
  ['fileSize', 1000, 'a bundle of messages', withMessages(`m0=${'x'.repeat(2000)}`)],
  ['includeDepth', 5, 'include directives', including(withJsp, 'jspf', (n) => `<%@ include file="${n}.jspf" %>`)],
  ['includeDepth', 5, 'jsp:include', including(withJsp, 'jsp', (n) => `<jsp:include page="${n}.jsp"/>`)],
  ['includeDepth', 5, '#include', including(withFreeMarker, 'ftl', (n) => `<#include "${n}.ftl">`)],
  [
    'includeDepth',
    5,
    'the imports of bean files',
    {
      ...withBeans(`${bean}<import resource="0.xml"/>`),
      ...chain(10, inWebInf('xml'), (n) => `<beans><import resource="${n}.xml"/></beans>`, '<beans/>'),
    },
  ],
  ['expressionDepth', 5, 'EL', withJsp(`\${${sum}}`)],
  ['expressionDepth', 5, 'OGNL in a tag', withJsp(`<s:property value="${sum}"/>`)],
  ['expressionDepth', 5, 'FreeMarker', withFreeMarker(`\${${sum}}`)],
  [
    'expressionDepth',
    5,
    'a result',
    inPackage(`<action name="a"><result type="redirect">/a?b=\${${sum}}</result></action>`),
  ],
  [
    'expressionDepth',
    5,
    'a validator',
    withValidators(
      `<validator type="expression"><param name="expression">${sum} == 2</param><message>No</message></validator>`,
    ),
  ],
]
for (const [name, low, kind, files] of moved) {
  test(`gusset.limits.${name} holds for ${kind}`, async () => {
    assert.match(await problemsOf(files, `gusset.limits.${name}=${low}`), `gusset.limits.${name}`)
    assert.is(await problemsOf(files), '')
  })
}

// Enough to overflow the stack of any code that followed it by recursion.
const long = 5000
const stack = (n) => `<interceptor-stack name="s${n}"><interceptor-ref name="s${n + 1}"/></interceptor-stack>`
const link = (n) => `<bean id="b${n}" class="A"><property name="next" ref="b${n + 1}"/></bean>`
const chains = {
  'JSP tags': [withJsp(nested(long, '<s:if test="true">', '', '</s:if>')), 'nested more than 200'],
  beans: [withBeans(`${repeated(long, link)}<bean id="b${long}" class="A"/>`), 'more than 500 beans'],
  packages: [
    { 'src/struts.xml': strutsXml(repeated(long, (n) => `<package name="p${n}" extends="p${n + 1}"/>`)) },
    'chain_too_long',
  ],
  stacks: [inPackage(`<interceptors>${repeated(long, stack)}</interceptors>`), 'chain_too_long'],
  'Tiles definitions': [
    withTiles(repeated(long, (n) => `<definition name="d${n}" extends="d${n + 1}"/>`) + layout(`d${long}`)),
    'gusset.limits.includeDepth',
  ],
}
for (const [kind, [files, expected]] of Object.entries(chains)) {
  test(`a long chain of ${kind} is refused with its cause`, async () => assert.match(await problemsOf(files), expected))
}
