import { ActionSupport, type Param } from 'gusset'
import { trace } from './trace.js'

export class Work extends ActionSupport {
  name: Param<string | null> = null
  colour: Param<string | null> = null

  get rendered(): string {
    trace(this.context, 'view')
    return 'rendered'
  }

  override execute(): string {
    return this.succeed('execute')
  }

  list(): string {
    return this.succeed('list')
  }

  save(): string {
    return this.succeed('save')
  }

  saveAll(): string {
    return this.succeed('saveAll')
  }

  fail(): string {
    trace(this.context, 'fail')
    throw new Error('Failed on purpose')
  }

  private succeed(method: string): string {
    trace(this.context, method)
    return 'success'
  }
}
