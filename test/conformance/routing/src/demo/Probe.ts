import { ActionSupport, type Param } from 'gusset'

export class Probe extends ActionSupport {
  label: string | null = null
  called: string | null = null
  outcome: Param<string> = 'success'

  get where() {
    return `${this.context.namespace}|${this.context.actionName}`
  }

  execute() {
    return this.#record('execute')
  }

  list() {
    return this.#record('list')
  }

  edit() {
    return this.#record('edit')
  }

  save() {
    return this.#record('save')
  }

  archive() {
    return this.#record('archive')
  }

  nothing() {
    return null
  }

  #record(method: string) {
    this.called = method
    return this.outcome
  }
}
