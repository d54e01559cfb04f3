import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { ActionSupport, type Int, type Param } from 'gusset'

export class Download extends ActionSupport {
  start: Param<Int> = 0
  end: Param<Int> = 0
  inputStream: Readable | undefined

  override execute(): string {
    this.inputStream = createReadStream(process.env.DOWNLOAD_FILE ?? '', { start: this.start, end: this.end })
    return 'success'
  }

  /** Gives a client time to leave before there is a response. */
  async slowly(): Promise<string> {
    await setTimeout(30)
    return this.execute()
  }

  broken(): string {
    this.inputStream = Readable.from(breakingSource())
    return 'success'
  }
}

async function* breakingSource(): AsyncIterable<string> {
  yield 'start'
  await setTimeout(5)
  throw new Error('A deliberate failure')
}
