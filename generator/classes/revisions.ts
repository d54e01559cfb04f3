import { isDeepStrictEqual } from 'node:util'
import type { ts } from 'ts-morph'
import type { Compilation } from './compilation.js'
import { outlineOf } from './outline.js'

interface Revision {
  readonly file: ts.SourceFile | undefined
  /** In the earlier version; `Infinity` if no line has moved. */
  readonly firstMovedLine: number
}

/**
 * Most edits stay inside a function's body. The earlier version of such a module then goes on standing in for it, so
 * that nothing which imports it has to be read again. These are the present versions, by file name.
 */
export class Revisions {
  readonly #held = new Map<string, Revision>()

  /** `parsed` holds the versions that programs are made of. */
  constructor(private readonly parsed: Map<string, ts.SourceFile | undefined>) {}

  fileNames(): string[] {
    return [...this.#held.keys()]
  }

  texts(): Map<string, string> {
    return new Map([...this.#held].map(([fileName, { file }]) => [fileName, file?.text ?? '']))
  }

  /** Each with the first line that is no longer where its stand-in has it. */
  moved(): (readonly [fileName: string, line: number])[] {
    const lines = [...this.#held].map(([fileName, { firstMovedLine }]) => [fileName, firstMovedLine] as const)
    return lines.filter(([, line]) => line < Infinity)
  }

  /** Holds back the edited modules, and gives true, if all of them have the outline that they had. */
  holdBack(fileNames: Iterable<string>, before: Compilation, after: Compilation): boolean {
    const lines = new Map([...fileNames].map((fileName) => [fileName, firstMovedLine(before, after, fileName)]))
    if ([...lines.values()].includes(undefined)) return false
    for (const [fileName, line = 1] of lines) {
      this.#held.set(fileName, { file: this.parsed.get(fileName), firstMovedLine: line })
      this.parsed.set(fileName, before.program.getSourceFile(fileName))
    }
    return true
  }

  /** Puts the present versions of these modules in the place of their stand-ins. */
  release(fileNames: readonly string[]): void {
    for (const fileName of fileNames) {
      const revision = this.#held.get(fileName)
      if (revision) this.parsed.set(fileName, revision.file)
      this.#held.delete(fileName)
    }
  }
}

/** Nothing if the outline differs. */
function firstMovedLine(before: Compilation, after: Compilation, fileName: string): number | undefined {
  const [old, present] = [outlineOf(before, fileName), outlineOf(after, fileName)]
  if (!old || !present || !isDeepStrictEqual(old.content, present.content)) return undefined
  const moved = old.positions.find((position, index) => !isDeepStrictEqual(position, present.positions[index]))
  return moved ? moved.line + 1 : Infinity
}
