import {
  type Code,
  code,
  declaration,
  key,
  lines,
  member,
  runtime,
  runtimeType,
  toIdentifier,
} from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'

export const beansFile = 'beans.ts'

/** The generated `Beans` object, which holds an application's long-lived objects, and the function that fills it. */
export class StartUp {
  readonly #fields = new Map<string, Code>([['application', runtimeType('Application')]])
  readonly #nextNumbers = new Map<string, number>()
  readonly #settings = new Map<string, string>()
  /** Settings come first, so that a missing one stops the start before anything is opened. */
  readonly #settingStatements: Code[] = []
  readonly #statements: Code[] = []
  isUsed = false

  readonly type: Code = declaration(
    { file: beansFile, name: 'Beans', typeOnly: true },
    (name) => code`
    interface ${name} {
      ${lines([...this.#fields].map(([field, type]) => code`${key(field)}: ${type}`))}
    }
  `,
  )

  readonly #beansOf: Code = declaration(
    { file: beansFile, name: 'beansOf' },
    (name) => code`
    function ${name}(context: ${runtimeType('Context')}): ${this.type} {
      return context.exchange.application.beans as ${this.type}
    }
  `,
  )

  readonly createBeans: Code = declaration(
    { file: beansFile, name: 'createBeans' },
    (name) => code`
    async function ${name}(application: ${runtimeType('Application')}, replacements: ReadonlyMap<unknown, unknown>): Promise<${this.type}> {
      const beans = { application } as ${this.type}
      const standIns = new ${runtime('StandIns')}(replacements)
      ${lines([...this.#settingStatements, ...this.#statements])}
      standIns.checkAllUsed()
      return beans
    }
  `,
  )

  /** The object, from an application or else from `context`. */
  beansFrom(application?: Code): Code {
    this.isUsed = true
    return application ? code`(${application}.beans as ${this.type})` : code`${this.#beansOf}(context)`
  }

  /** Adds a field, and gives the name that it got. */
  field(wanted: string, type: Code): string {
    const stem = toIdentifier(wanted).replace(/^__proto__$/, 'proto')
    let [name, number] = [stem, this.#nextNumbers.get(stem) ?? 2]
    while (this.#fields.has(name)) name = `${stem}${number++}`
    this.#nextNumbers.set(stem, number)
    this.#fields.set(name, type)
    return name
  }

  /** The field that holds a value from the environment. */
  setting(wanted: string, value: Code, type: Code): string {
    const id = fingerprint(code`${value}: ${type}`)
    const known = this.#settings.get(id)
    if (known) return known
    const name = this.field(wanted, type)
    this.#settings.set(id, name)
    this.#settingStatements.push(code`${member(code`beans`, name)} = ${value}`)
    return name
  }

  add(statement: Code): void {
    this.isUsed = true
    this.#statements.push(statement)
  }
}
