import { randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { copyFile, mkdir, readFile, rename, rm } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import type { Readable } from 'node:stream'

/**
 * A file that came with the request. It is deleted once the response is sent, unless `moveTo` keeps it.
 * @example
 * photo: UploadedFile | null = null
 * async execute() { await this.photo?.moveTo(`photos/${randomUUID()}`) }
 */
export interface UploadedFile {
  /** The name of the form's field. */
  readonly inputName: string
  /** The client's name for it, without any folder. The client chose it, as it did the content type. */
  readonly originalName: string
  readonly contentType: string
  /** In bytes. */
  readonly size: number
  /** Where it is on the server. */
  readonly path: string
  /** Its content as UTF-8. */
  text(): Promise<string>
  bytes(): Promise<Buffer>
  stream(): Readable
  /** Keeps it at this path, in place of any file there. Missing folders are made. */
  moveTo(path: string): Promise<void>
}

/** An action that is given every accepted file, whatever its field. It is not called if there are none. */
export interface UploadedFilesAware {
  withUploadedFiles(files: UploadedFile[]): void | Promise<void>
}

export class StoredFile implements UploadedFile {
  size = 0
  #path: string

  constructor(
    readonly inputName: string,
    readonly originalName: string,
    readonly contentType: string,
    path: string,
  ) {
    this.#path = path
  }

  get path(): string {
    return this.#path
  }

  text(): Promise<string> {
    return readFile(this.#path, 'utf8')
  }

  bytes(): Promise<Buffer> {
    return readFile(this.#path)
  }

  stream(): Readable {
    return createReadStream(this.#path)
  }

  async moveTo(path: string): Promise<void> {
    const destination = resolve(path)
    await mkdir(dirname(destination), { recursive: true })
    await rename(this.#path, destination).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EXDEV') throw error
      return moveAcrossDevices(this.#path, destination)
    })
    this.#path = destination
  }
}

/** The copy gets its name only when it is whole. */
async function moveAcrossDevices(source: string, destination: string): Promise<void> {
  const partial = `${destination}.${randomUUID()}.tmp`
  try {
    await copyFile(source, partial)
    await rename(partial, destination)
  } finally {
    await rm(partial, { force: true })
  }
  await rm(source)
}
