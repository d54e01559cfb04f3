import { ActionSupport, type Param } from 'gusset'
import { trace } from './trace.js'

export class First extends ActionSupport {
  name: Param<string | null> = null
  colour: string | null = null

  get onlyFirst(): string {
    return 'visible'
  }

  override execute(): string {
    trace(this.context, 'first')
    this.colour = 'from first'
    this.name = `${this.name}!`
    this.addActionMessage('first was here')
    return 'success'
  }
}
