import assert from 'node:assert/strict'
import { createProject } from '../../../test/harness/project.js'
import {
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
} from '../../../test/security/sources.js'
import { readMeter } from './meter.js'
import { type Cost, checkGrowth, checkRefusal, costOf, measuresGrowth } from './report.js'

type Files = Record<string, string>

/** Reads, links and emits in memory. Gives the cost, and the text of the errors and warnings. */
async function compile(files: Files): Promise<[Cost, string]> {
  const project = createProject(files)
  let problems = ''
  const cost = await costOf(readMeter, async () => {
    const diagnostics = (await project.diagnostics()).filter(({ severity }) => severity !== 'note')
    problems = diagnostics.map(({ message, fix }) => `${message} ${fix}\n`).join('')
  })
  return [cost, problems]
}

// Loading TypeScript is no part of any input's cost.
await compile(withJsp(''))

const action = (n: number): string => `<action name="a${n}"><result type="redirect">/${n}.html</result></action>`
const tag = (n: number): string => `<s:if test="#parameters.a${n}">\${param.b}</s:if>\n`
const directive = (n: number): string => `<#if Parameters.a${n}??>\${Parameters.b!}</#if>\n`
const definition = (n: number): string => `<definition name="d${n}" template="/WEB-INF/layout.jsp"/>\n`
const bean = (n: number): string =>
  `<bean id="b${n}" class="A" scope="prototype"><property name="text" value="${n}"/></bean>\n`
const validator = (n: number): string =>
  `<field name="text"><field-validator type="requiredstring"><message>${n}</message></field-validator></field>\n`

if (measuresGrowth) console.log("\nThe generator's inputs below the limits")
const growing: [name: string, size: number, make: (size: number) => Files][] = [
  ['actions', 200, (size) => inPackage(repeated(size, action))],
  ['tags in a JSP', 300, (size) => withJsp(repeated(size, tag))],
  ['bytes of text in a JSP', 500_000, (size) => withJsp('<p>Some text</p>\n'.repeat(size / 17))],
  ['FreeMarker directives', 300, (size) => withFreeMarker(repeated(size, directive))],
  ['messages', 2000, (size) => withMessages(repeated(size, (n) => `m${n}=Text {0} of ${n}\n`))],
  ['Tiles definitions', 1000, (size) => withTiles(repeated(size, definition))],
  ['beans', 500, (size) => withBeans(repeated(size, bean))],
  ['validators', 200, (size) => withValidators(repeated(size, validator))],
]
for (const [name, usualSize, make] of measuresGrowth ? growing : []) {
  await checkGrowth(name, usualSize, async (size) => {
    const [cost, problems] = await compile(make(size))
    assert.equal(problems.slice(0, 500), '')
    return cost
  })
}

console.log("\nThe generator's inputs past the limits, with 384 MB of heap")
const million = 1_000_000
const doubling = (n: number): string =>
  `<interceptor-stack name="s${n + 1}">${`<interceptor-ref name="${n ? `s${n}` : 'params'}"/>`.repeat(2)}</interceptor-stack>`
const macro = (n: number): string => `<#macro m${n}>${n < 40 ? `<@m${n + 1}/>`.repeat(2) : ''}</#macro>`
const refused: [name: string, expected: string, make: () => Files][] = [
  ['a JSP of 50 MB', 'fileSize', () => withJsp('x'.repeat(50 * million))],
  ['XML a million deep', 'xmlDepth', () => inPackage(nested(million, '<a>', '', '</a>'))],
  ['entities of ten billion characters', 'entityExpansion', () => withTiles('&e9;', multiplyingEntities)],
  ['EL a million deep', 'expressionDepth', () => withJsp(`\${${nested(million, '(', '1', ')')}}`)],
  ['FreeMarker a million deep', 'expressionDepth', () => withFreeMarker(`\${${nested(million, '(', '1', ')')}}`)],
  ['tags 100,000 deep', 'nested more than', () => withJsp(nested(100_000, '<s:if test="a">', '', '</s:if>'))],
  [
    'a stack that doubles 40 times',
    'expands to',
    () => inPackage(`<interceptors>${repeated(40, doubling)}</interceptors>`),
  ],
  ['macros that double 40 times', 'macro calls', () => withFreeMarker(`${repeated(41, macro)}<@m0/>`)],
]
for (const [name, expected, make] of refused) {
  const [cost, problems] = await compile(make())
  checkRefusal(name, problems, expected, cost)
}
