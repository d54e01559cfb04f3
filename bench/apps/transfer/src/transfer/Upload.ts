import { ActionSupport, type UploadedFile } from 'gusset'

export class Upload extends ActionSupport {
  file: UploadedFile | null = null

  get size(): number {
    return this.file?.size ?? 0
  }
}
