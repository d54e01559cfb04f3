import { ActionSupport } from 'gusset'

export class Probe extends ActionSupport {
  label: string | null = null
  called: string | null = null
  note: string | null = null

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

  archive() {
    return this.#record('archive')
  }

  publish() {
    return this.#record('publish')
  }

  showAll() {
    return this.#record('showAll')
  }

  #record(method: string) {
    this.called = method
    return 'success'
  }
}
