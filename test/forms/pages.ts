import { createProject, strutsXml } from '#test/project'

const person = `
import type { Int } from 'gusset'

export class Person {
  constructor(public name = '', public age: Int = 0, public nick: string | null = null) {}
  greet(who: string) { return this.name + ' greets ' + who }
}`

const action = `
import { ActionSupport, type Int, type Param } from 'gusset'
import { Person } from './Person.js'

export class Page extends ActionSupport {
  text: Param<string> = ''
  count: Param<Int> = 3
  active: Param<boolean> = true
  colour: Param<string | null> = 'green'
  picked: Param<string[]> = ['red', 'blue']
  people: Param<Person[]> = [new Person('Ann', 30, 'annie'), new Person('Bob', 17)]
  fails: Param<boolean> = false
  colours = ['red', 'green', 'blue']
  scores = new Map([['ann', 3], ['bob', 5]])
  none: string[] = []
  absent: string[] | null = null
  nobody: Person | null = null
  price = 1234.5
  when = new Date(2021, 2, 4, 15, 6, 7)

  get texts() { return [this.text] }
  broken(): string { throw new Error('broken') }

  override execute() {
    this.context.attributes.set('loose', new Map([['k', this.text]]))
    if (this.fails) {
      this.addActionError(this.text)
      this.addActionMessage(this.text)
      this.addFieldError('text', this.text)
      this.addFieldError('count', 'Too low')
    }
    return 'success'
  }
}`

/** An application with an action for each view, named as the view is. Files with a folder are written as they are. */
export function projectOf(files: Record<string, string | Uint8Array>, { constants = {}, version = '6.0' } = {}) {
  const views = Object.keys(files).filter((path) => !path.includes('/'))
  const actions = views.map(
    (view) => `<action name="${view.split('.')[0]}" class="demo.Page">
      <result name="success,input" type="${view.endsWith('.ftl') ? 'freemarker' : 'dispatcher'}">/WEB-INF/${view}</result>
    </action>`,
  )
  const settings = Object.entries(constants).map(([name, value]) => `<constant name="${name}" value="${value}"/>`)
  return createProject({
    'src/struts.xml': strutsXml(
      `${settings.join('')}<package name="demo" namespace="/" extends="struts-default">${actions.join('')}</package>`,
      version,
    ),
    'src/demo/Page.ts': action,
    'src/demo/Person.ts': person,
    'src/demo/Page.properties': 'count=How many\nred=Rot\ngreen=Grün\nblue=Blau\n',
    ...Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path.includes('/') ? path : `webapp/WEB-INF/${path}`, text]),
    ),
  })
}

/** `name line:column` of each diagnostic in a file. */
export function placesIn(diagnostics, file) {
  return diagnostics
    .filter((diagnostic) => diagnostic.file.endsWith(`/${file}`))
    .map(({ name, line, column }) => `${name} ${line}:${column}`)
}
