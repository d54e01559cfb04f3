import { createHash } from 'node:crypto'
import { ActionSupport, type Param, type UploadedFile } from 'gusset'

export class Upload extends ActionSupport {
  files: UploadedFile[] = []
  caption: Param<string> = ''
  received: string[] = []

  override async execute(): Promise<string> {
    for (const file of this.files) {
      const hash = createHash('sha1').update(await file.bytes())
      this.received.push(`${file.originalName} ${hash.digest('hex')}`)
    }
    return 'success'
  }

  fail(): string {
    throw new Error('A deliberate failure')
  }
}
