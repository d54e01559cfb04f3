import type { Binder } from '../binding/bind.js'
import { Input } from '../binding/input.js'
import { limitsOf } from '../binding/limits.js'
import { parsePath } from '../binding/path.js'
import type { Context } from '../core/context.js'
import type { UploadedFile } from './uploaded-file.js'

/** Sends each field's files along its path. They never pass through the parameters, so no parameter can forge one. */
export function bindFiles<Target>(
  context: Context,
  files: readonly UploadedFile[],
  target: Target,
  binder: Binder<Target>,
): void {
  const input = new Input(context)
  const byField = new Map(files.map((file): [string, UploadedFile[]] => [file.inputName, []]))
  for (const file of files) byField.get(file.inputName)?.push(file)
  for (const [name, group] of byField) {
    input.files = group
    const steps = parsePath(name.replace(/\[\]$/, ''), limitsOf(context.exchange).parameterDepth)
    binder(input.load(name, steps, [], 'files'), target)
  }
}

/** For a list of files. `docs[0]` and `docs[1]` add to it in the order of the form. */
export function readUploadedFiles(
  input: Input,
  current: readonly UploadedFile[] | null | undefined,
): UploadedFile[] | undefined {
  if (input.form !== 'files') return undefined
  const isIndexed = !input.isAtEnd
  if (isIndexed && !(/^\d+$/.test(input.step()) && input.isAtEnd)) return undefined
  input.isTaken = true
  return [...new Set([...((isIndexed && current) || []), ...input.files])]
}

/** For a single file. Several are a conversion error, since all but one would be lost. */
export function readUploadedFile(input: Input): UploadedFile | undefined {
  if (input.form !== 'files' || !input.isAtEnd) return undefined
  input.isTaken = true
  return input.files.length === 1 ? input.files[0] : input.reject()
}
