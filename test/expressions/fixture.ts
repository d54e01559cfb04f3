import { createProject, jsp, strutsXml } from '#test/project'

/** An action with a member of every sort of type. `/show-NAME.action` runs it and renders the view of that name. */
export function createApplication(views) {
  const actions = Object.keys(views).map(
    (name) =>
      `<action name="show-${name}" class="demo.Page"><result name="success,input">/WEB-INF/${name}.jsp</result></action>`,
  )
  return createProject({
    ...files,
    ...Object.fromEntries(
      Object.entries(views).map(([name, body]) => [`webapp/WEB-INF/${name}.jsp`, jsp(functions + body)]),
    ),
    'config/struts.xml': strutsXml(`
      <package name="demo" extends="struts-default">
        ${actions.join('\n')}
        <action name="first" class="demo.First"><result type="chain">second</result></action>
        <action name="second" class="demo.Page"><result name="success,input">/WEB-INF/chained.jsp</result></action>
      </package>`),
  })
}

const functions = '<%@ taglib prefix="fn" uri="http://java.sun.com/jsp/jstl/functions" %>'

const files = {
  'webapp/WEB-INF/chained.jsp': '${origin} ${title} ${shout("x")}',
  'src/demo/First.ts': `export class First {
    origin = 'first'
    title = 'hidden'
    shout(text: string) { return text.toUpperCase() }
    execute() { return 'success' }
  }`,
  'config/demo/Page-conversion.properties': 'cents=demo.Cents',
  'src/demo/Cents.ts': `export class Cents {
    convertFromString(text: string) { return Number(text) * 100 }
    convertToString(cents: number) { return (cents / 100).toFixed(2) }
  }`,
  'src/demo/Role.ts': `export enum Role { ADMIN = 'ADMIN', GUEST = 'GUEST' }`,
  'src/demo/Size.ts': 'export enum Size { SMALL, LARGE }',
  'src/demo/Person.ts': `import { Role } from './Role.js'
    import type { Int } from 'gusset'
    export class Person {
      static readonly ADULT: Int = 18
      static initial(name: string) { return name.charAt(0) }
      private hidden = 'kept'
      friend: Person | null = null
      constructor(public name: string = '', public age: Int = 0, public role: Role = Role.GUEST) {}
      getSecret() { return this.hidden }
      isAdult() { return this.age >= Person.ADULT }
      greet(other: Person) { return this.name + ' greets ' + other.name }
    }`,
  'src/demo/Page.ts': `import { ActionSupport, type Decimal, type Int, type Param } from 'gusset'
    import { Person } from './Person.js'
    import { Role } from './Role.js'
    import { Size } from './Size.js'
    declare module 'gusset' { interface SessionData { user: Person } }
    export class Page extends ActionSupport {
      readonly title: string = 'Team'
      text: Param<string | null> = null
      count: Int = 3
      maybe: Int | null = null
      price = 2.5
      cents: Param<number> = 150
      amount: Decimal = '19.90'
      huge = 9007199254740993n
      active = true
      flag?: boolean
      size = Size.LARGE
      state: 'open' | 'closed' = 'open'
      either: string | number = 7
      colours = ['red', 'green', 'blue']
      none: string[] | null = null
      tags = new Set(['a', 'b'])
      owner = new Person('Ann', 30, Role.ADMIN)
      nobody: Person | null = null
      people = [this.owner, new Person('Bob', 17), new Person('Cy', 45)]
      scores = new Map([['ann', 3], ['bob', 5]])
      byId = new Map<Int, string>([[1, 'one']])
      labels: Record<string, string> = { yes: 'Ja' }
      when = new Date(2021, 2, 4, 15, 6, 7)
      anything: unknown = { rows: [new Person('Di', 9), { name: 'Ed' }], run() { return 'ran' } }
      add(a: Int, b: Int = 1): Int { return a + b }
      describe(size: Size, ...words: string[]) { return size + words.join('') }
      async later() { return 'x' }
      override execute() {
        this.context.session.set('user', this.owner)
        this.context.session.set('visits', 2)
        this.context.attributes.set('boss', this.owner)
        this.context.application.set('motto', 'Go')
        return 'success'
      }
    }`,
}
