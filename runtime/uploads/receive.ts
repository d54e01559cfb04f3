import type { Exchange } from '../core/exchange.js'
import { Slot } from '../core/slot.js'
import { HttpError } from '../http/errors.js'
import { Breach, unreportedBreach } from './breach.js'
import { TemporaryFiles } from './disk.js'
import { type MultipartSettings, readMultipart } from './multipart.js'

import type { UploadedFile } from './uploaded-file.js'

/** The files of a multipart request that no interceptor has refused. */
export const receivedFiles = /* @__PURE__ */ new Slot<UploadedFile[]>()

/** For an application in which some action takes files: they go to disk as they arrive. */
export function fileMultipart(settings: MultipartSettings): (exchange: Exchange) => Promise<void> {
  return async (exchange) => {
    const temporary = new TemporaryFiles(settings)
    exchange.defer(() => temporary.remove())
    try {
      await readMultipart(exchange, settings, temporary)
      await temporary.close()
      receivedFiles.set(exchange, temporary.files)
    } catch (error) {
      await temporary.remove()
      if (isDiskFull(error)) throw new HttpError(507, 'There is no room on the disk for an upload.', { cause: error })
      if (!(error instanceof Breach)) throw error
      unreportedBreach.set(exchange, error)
      receivedFiles.set(exchange, [])
    }
  }
}

function isDiskFull(error: unknown): boolean {
  return error instanceof Error && 'code' in error && ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(error.code))
}
