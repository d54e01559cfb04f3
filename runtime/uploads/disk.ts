import { randomUUID } from 'node:crypto'
import { type FileHandle, mkdir, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { mediaType } from '../binding/body.js'
import { Breach } from './breach.js'
import type { FileSink, MultipartSettings } from './multipart.js'
import { StoredFile } from './uploaded-file.js'

/** The temporary files of one request. Their names are generated, so nothing that a client sends reaches a path. */
export class TemporaryFiles implements FileSink {
  readonly files: StoredFile[] = []
  readonly #paths: string[] = []
  readonly #settings: MultipartSettings
  #current: { readonly file: StoredFile; readonly handle: FileHandle } | undefined

  constructor(settings: MultipartSettings) {
    this.#settings = settings
  }

  async open(inputName: string, fileName: string, contentType: string | undefined): Promise<void> {
    const { maxFiles = Infinity, saveDir } = this.#settings
    await this.close()
    if (this.files.length >= maxFiles) {
      const message = `Request exceeded allowed number of files! Permitted number of files is: ${maxFiles}!`
      throw new Breach(message, 'FileUploadFileCountLimitException', [maxFiles])
    }
    const folder = resolve(saveDir ?? tmpdir())
    if (this.files.length === 0) await mkdir(folder, { recursive: true })
    const path = join(folder, `upload_${randomUUID()}.tmp`)
    const file = new StoredFile(inputName, fileName, mediaType(contentType) || 'application/octet-stream', path)
    this.#paths.push(path)
    this.#current = { file, handle: await open(path, 'wx', 0o600) }
    this.files.push(file)
  }

  async write(piece: Buffer): Promise<void> {
    if (!this.#current) return
    const { file, handle } = this.#current
    const { maxFileSize = Infinity } = this.#settings
    file.size += piece.length
    if (file.size > maxFileSize) {
      const message = `File ${file.originalName} assigned to ${file.inputName} exceeded allowed size limit! Max size allowed is: ${maxFileSize} but file was: ${file.size}!`
      const details = [file.inputName, file.originalName, maxFileSize, file.size]
      throw new Breach(message, 'FileUploadByteCountLimitException', details)
    }
    // Unlike `write`, this goes on after a short write, and so meets the error of a full disk.
    await handle.writeFile(piece)
  }

  async close(): Promise<void> {
    const handle = this.#current?.handle
    this.#current = undefined
    await handle?.close()
  }

  /** Deletes those that were not moved away. */
  async remove(): Promise<void> {
    try {
      await this.close()
    } finally {
      await Promise.all(this.#paths.splice(0).map((path) => rm(path, { force: true })))
    }
  }
}
