import {
  type Code,
  code,
  declaration,
  key,
  lines,
  member,
  openDeclaration,
  runtime,
  runtimeType,
  toIdentifier,
} from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import { Ledger } from '../memory/ledger.js'
import type { Memory } from '../memory/memory.js'

export const beansFile = 'beans.ts'

/** The generated `Beans` object, which holds an application's long-lived objects, and the function that fills it. */
export class StartUp {
  readonly #fields: Ledger<string, Code>
  readonly #nextNumbers: Ledger<string, number>
  readonly #settings: Ledger<string, string>
  /** Settings come first, so that a missing one stops the start before anything is opened. */
  readonly #settingStatements: Ledger<Code>
  readonly #statements: Ledger<Code>
  readonly #readers: Ledger<'code'>

  readonly type: Code = openDeclaration({ file: beansFile, name: 'Beans', typeOnly: true }, (name) => {
    const fields = this.#fields.keys().map((field) => code`${key(field)}: ${this.#fields.get(field)}`)
    return code`
      interface ${name} {
        application: ${runtimeType('Application')}
        ${lines(fields)}
      }
    `
  })

  readonly #beansOf: Code = declaration(
    { file: beansFile, name: 'beansOf' },
    (name) => code`
    function ${name}(context: ${runtimeType('Context')}): ${this.type} {
      return context.exchange.application.beans as ${this.type}
    }
  `,
  )

  readonly createBeans: Code = openDeclaration(
    { file: beansFile, name: 'createBeans' },
    (name) => code`
    async function ${name}(application: ${runtimeType('Application')}, replacements: ReadonlyMap<unknown, unknown>): Promise<${this.type}> {
      const beans = { application } as ${this.type}
      const standIns = new ${runtime('StandIns')}(replacements)
      ${lines([...this.#settingStatements.keys(), ...this.#statements.keys()])}
      standIns.checkAllUsed()
      return beans
    }
  `,
  )

  constructor(memory: Memory) {
    this.#fields = new Ledger(memory)
    this.#nextNumbers = new Ledger(memory)
    this.#settings = new Ledger(memory)
    this.#settingStatements = new Ledger(memory)
    this.#statements = new Ledger(memory)
    this.#readers = new Ledger(memory)
  }

  get isUsed(): boolean {
    return this.#readers.has('code') || this.#statements.keys().length > 0
  }

  /** The object, from an application or else from `context`. */
  beansFrom(application?: Code): Code {
    this.#readers.add('code')
    return application ? code`(${application}.beans as ${this.type})` : code`${this.#beansOf}(context)`
  }

  /** Adds a field, and gives the name that it got. */
  field(wanted: string, type: Code): string {
    const stem = toIdentifier(wanted).replace(/^__proto__$/, 'proto')
    let [name, number] = [stem, this.#nextNumbers.get(stem) ?? 2]
    while (name === 'application' || this.#fields.has(name)) name = `${stem}${number++}`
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
    this.#settingStatements.add(code`${member(code`beans`, name)} = ${value}`)
    return name
  }

  add(statement: Code): void {
    this.#statements.add(statement)
  }
}
