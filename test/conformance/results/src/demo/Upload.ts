import { ActionSupport, type Param, type UploadedFile, type UploadedFilesAware } from 'gusset'

export class Upload extends ActionSupport implements UploadedFilesAware {
  caption: Param<string | null> = null
  received: string[] = []

  async withUploadedFiles(files: UploadedFile[]): Promise<void> {
    for (const file of files) {
      this.received.push([file.inputName, file.originalName, file.contentType, file.size, await file.text()].join('|'))
    }
    this.received.sort()
  }
}
