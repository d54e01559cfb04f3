import { createReadStream } from 'node:fs'
import type { Readable } from 'node:stream'
import { ActionSupport, type Long, type Param } from 'gusset'

export class Download extends ActionSupport {
  size: Param<Long> = 1

  get inputStream(): Readable {
    return createReadStream(process.env.DOWNLOAD_FILE ?? '', { end: this.size - 1 })
  }
}
