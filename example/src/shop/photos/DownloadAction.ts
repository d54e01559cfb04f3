import type { Int, Param } from 'gusset'
import type { Photo, Photos } from './Photos.js'

/** An action needs no base class. */
export class DownloadAction {
  id: Param<Int> = 0
  photo?: Photo

  constructor(private readonly photos: Photos) {}

  execute(): string {
    this.photo = this.photos.get(this.id)
    return 'success'
  }
}
