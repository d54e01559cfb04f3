import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const actionsPerPackage = 50

const range = (length) => Array.from({ length }, (_, index) => index)
const packageOf = (number) => `p${Math.floor(number / actionsPerPackage)}`

export const actionPath = (number) => `src/${packageOf(number)}/Item${number}Action.ts`
export const viewPath = (number) => `webapp/WEB-INF/${packageOf(number)}/item${number}.jsp`
export const headerPath = 'webapp/WEB-INF/header.jspf'
export const linePath = 'src/Line.ts'
export const urlOf = (number) => `/${packageOf(number)}/item${number}.action`

export const actionSource = (number, mark = '') => `import { ActionSupport, type Int, type Param } from 'gusset'
import type { Line } from '../Line.js'

export class Item${number}Action extends ActionSupport {
  id: Param<Int> = 0
  name: Param<string> = ''
  title${number} = ''
  lines: Line[] = []

  execute() {
    this.title${number} = 'Item ${number}${mark}'
    this.lines = [{ label: this.name, amount: this.id }]
    return 'success'
  }
}
`

export const viewSource = (number, mark = '') => `<%@ taglib prefix="s" uri="/struts-tags" %>
<%@ include file="/WEB-INF/header.jspf" %>
<h1><s:property value="title${number}"/>${mark}</h1>
<s:if test="id > 0"><p>Number \${id}</p></s:if>
<ul><s:iterator value="lines"><li><s:property value="label"/>: <s:property value="amount"/></li></s:iterator></ul>
<a href="<s:url action="item${number}"/>">Again</a>
`

export const headerSource = (mark = '') => `<!doctype html><title>Items</title><header>Hello \${name}${mark}</header>\n`

export const lineSource = (more = '') => `export interface Line {\n  label: string\n  amount: number\n${more}}\n`

export const packagePath = (number) => `src/${packageOf(number)}/actions.xml`

export const actionElement = (number, name = `item${number}`, view = viewPath(number)) =>
  `    <action name="${name}" class="${packageOf(number)}.Item${number}Action">
      <result name="success,input">${view.slice('webapp'.length)}</result>
    </action>`

/** The package that holds an action, with more elements ahead of its own. */
export function packageSource(number, more = []) {
  const name = packageOf(number)
  const first = number - (number % actionsPerPackage)
  const actions = [...more, ...range(actionsPerPackage).map((offset) => actionElement(first + offset))]
  return `<struts>\n  <package name="${name}" namespace="/${name}" extends="struts-default">\n${actions.join('\n')}\n  </package>\n</struts>\n`
}

/** Writes an application of `size` actions, each with a class and a view of its own. */
export function writeApplication(dir, size) {
  const packages = range(size / actionsPerPackage).map((index) => {
    const first = index * actionsPerPackage
    return [packagePath(first), packageSource(first)]
  })
  const files = [
    ['package.json', '{ "type": "module" }'],
    [
      'src/struts.xml',
      `<struts>\n${packages.map(([path]) => `  <include file="${path.slice('src/'.length)}"/>`).join('\n')}\n</struts>\n`,
    ],
    [linePath, lineSource()],
    [headerPath, headerSource()],
    ...packages,
    ...range(size).flatMap((number) => [
      [actionPath(number), actionSource(number)],
      [viewPath(number), viewSource(number)],
    ]),
  ]
  for (const [path, text] of files) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), text)
  }
}
