import { ActionSupport, type Param, type Preparable } from 'gusset'
import { trace } from './trace.js'

export class Prepared extends ActionSupport implements Preparable {
  name: Param<string | null> = null
  colour: Param<string | null> = null

  prepare(): void {
    this.traceWithName('prepare')
    this.colour = 'prepared'
  }

  prepareSave(): void {
    trace(this.context, 'prepareSave')
  }

  prepareDoList(): void {
    trace(this.context, 'prepareDoList')
  }

  override validate(): void {
    trace(this.context, 'validate')
  }

  validateSave(): void {
    trace(this.context, 'validateSave')
  }

  override execute(): string {
    this.traceWithName('execute')
    return 'success'
  }

  save(): string {
    this.traceWithName('save')
    return 'success'
  }

  list(): string {
    this.traceWithName('list')
    return 'success'
  }

  private traceWithName(method: string): void {
    trace(this.context, `${method}(${this.name ?? '-'})`)
  }
}
