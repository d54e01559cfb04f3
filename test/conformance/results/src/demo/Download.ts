import { Readable } from 'node:stream'
import { ActionSupport, type Param } from 'gusset'

export class Download extends ActionSupport {
  fileName: Param<string> = 'report.csv'

  get inputStream(): Readable {
    return Readable.from(Buffer.from('default stream'))
  }

  get csv(): Readable {
    return Readable.from(Buffer.from('id,name\n1,Zoë\n'))
  }
}
