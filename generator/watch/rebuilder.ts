import { type FSWatcher, watch } from 'node:fs'
import type { LiveProject } from './live-project.js'

/** Long enough for an editor's write and rename to count as one save. */
const settleTime = 15

/** Runs a build now, and again whenever the project has changed; never two at once. */
export class Rebuilder {
  readonly #watchers = new Map<string, { readonly identity: number; readonly watcher: FSWatcher }>()
  #running: Promise<void> | undefined
  #polling: NodeJS.Timeout | undefined
  #isPrompted = false
  #isClosed = false
  #isFirst = true
  #lastProblem = ''

  constructor(
    private readonly project: LiveProject,
    private readonly build: (changed: readonly string[]) => Promise<void>,
    private readonly fail: (error: unknown) => void,
  ) {
    this.#prompt()
  }

  /** Settles once no build is under way or due. */
  async idle(): Promise<void> {
    while (this.#running) await this.#running
  }

  /** Runs a task that no build may overlap. */
  async between<T>(task: () => Promise<T>): Promise<T> {
    while (this.#running) await this.#running
    const result = task()
    const resume = (): void => {
      this.#running = this.#isPrompted ? this.#catchUp() : undefined
    }
    this.#running = result.then(resume, resume)
    return result
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearInterval(this.#polling)
    await this.idle()
    for (const { watcher } of this.#watchers.values()) watcher.close()
  }

  readonly #prompt = (): void => {
    this.#isPrompted = true
    this.#running ??= this.#catchUp()
  }

  async #catchUp(): Promise<void> {
    do {
      await new Promise((resume) => setTimeout(resume, settleTime))
      this.#isPrompted = false
      if (!this.#isClosed) await this.#buildIfChanged()
    } while (this.#isPrompted && !this.#isClosed)
    this.#running = undefined
  }

  async #buildIfChanged(): Promise<void> {
    try {
      const changed = this.project.refresh()
      this.#watchFolders()
      if (changed.length > 0 || this.#isFirst || this.#lastProblem) await this.build(changed)
      this.#lastProblem = ''
    } catch (error) {
      if (String(error) !== this.#lastProblem) this.fail(error)
      this.#lastProblem = String(error)
    }
    this.#isFirst = false
    this.#watchFolders()
  }

  #watchFolders(): void {
    const { folders } = this.project.snapshot
    const { files } = this.project.compiler
    for (const [folder, { identity, watcher }] of this.#watchers) {
      if (folders.get(folder) === identity) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
    for (const [folder, identity] of folders) {
      if (this.#watchers.has(folder) || this.#polling) continue
      // Whatever was written between the snapshot and now raised no event.
      this.#isPrompted = true
      try {
        const watcher = watch(files.absolute(folder), (_event, name) => {
          if (!name || !files.ignores(name, folder === '.' ? name : `${folder}/${name}`)) this.#prompt()
        })
        this.#watchers.set(folder, { identity, watcher: watcher.on('error', this.#prompt) })
      } catch (error) {
        // The system has run out of watches, or has none for this kind of disk.
        if ((error as { code?: string }).code !== 'ENOENT') this.#polling = setInterval(this.#prompt, 500)
      }
    }
  }
}
