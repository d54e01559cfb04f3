import { setTimeout as sleep } from 'node:timers/promises'
import { ActionSupport, type Param } from 'gusset'

export class Slow extends ActionSupport {
  name: Param<string | null> = null

  override async execute(): Promise<string> {
    await sleep(1000)
    this.name = `done ${this.name}`
    return 'success'
  }
}
