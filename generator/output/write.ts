import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** The temporary file lies beside its target, because a rename cannot cross file systems. */
function replaceFile(path: string, write: (temporary: string) => void): void {
  const folder = dirname(path)
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true })
  const temporary = `${folder}/.${basename(path)}.${process.pid}.tmp`
  try {
    write(temporary)
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

export function writeFile(path: string, content: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, content))
}

/** For a folder that nobody can be reading yet, and so without a temporary file. */
export function createFile(path: string, content: string): void {
  if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** Whether it had to write. It compares with the disk, so a file that was deleted or edited is put right. */
export function writeIfChanged(path: string, content: string | Uint8Array): boolean {
  if (existsSync(path) && readFileSync(path).equals(typeof content === 'string' ? Buffer.from(content) : content))
    return false
  writeFile(path, content)
  return true
}

/** Keeps the time of the source, so that a file's ETag changes only when the file does. */
export function copyIfChanged(source: string, path: string): void {
  const { size, atime, mtime } = statSync(source)
  const present = statSync(path, { throwIfNoEntry: false })
  if (present?.size === size && Math.abs(present.mtime.getTime() - mtime.getTime()) <= 1) return
  replaceFile(path, (temporary) => {
    copyFileSync(source, temporary)
    utimesSync(temporary, atime, mtime)
  })
}

/** Removes the files below a folder that `isStale` picks by their relative names, and folders left empty by that. */
export function removeStale(folder: string, isStale: (name: string) => boolean, prefix = ''): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) removeStale(path, isStale, `${prefix}${entry.name}/`)
    else if (isStale(prefix + entry.name)) rmSync(path)
  }
  if (readdirSync(folder).length === 0) rmdirSync(folder)
}
