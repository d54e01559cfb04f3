import { ActionSupport, HttpPost, type Param, type UploadedFile } from 'gusset'
import { imageType, type Photos } from '../photos/Photos.js'
import type { Tea, Teas } from './Teas.js'

export class TeaAction extends ActionSupport {
  id: Param<string> = ''
  photo: UploadedFile | null = null

  constructor(
    private readonly teas: Teas,
    private readonly photos: Photos,
  ) {
    super()
  }

  get tea(): Tea {
    return this.teas.get(this.id, this.locale)
  }

  get gallery(): { id: number; name: string }[] {
    return this.photos.of(this.id)
  }

  @HttpPost
  async share(): Promise<string> {
    const bytes = await this.photo?.bytes()
    const type = bytes && imageType(bytes)
    if (!this.photo || !type) {
      this.addActionError(this.getText('photo.invalid'))
      return 'input'
    }

    this.photos.add(this.tea.id, { name: this.photo.originalName, type, bytes })
    this.addActionMessage(this.getText('photo.shared'))
    return 'success'
  }
}
