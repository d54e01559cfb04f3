import { isDeepStrictEqual } from 'node:util'
import { Compiler } from '../compiler.js'
import { type ProduceOptions, type Production, produce } from '../output/produce.js'
import { type Options, resolveOptions, type Settings } from '../project/options.js'
import { changesBetween, type Snapshot, takeSnapshot } from './snapshot.js'

/** A compiler that is kept alive, and finds out by itself what has changed since it last ran. */
export class LiveProject {
  compiler: Compiler
  snapshot: Snapshot
  #settings: Settings
  #inputs: readonly string[] = []

  constructor(private readonly options: Options) {
    this.#settings = resolveOptions(options)
    this.compiler = new Compiler(this.#settings.layout, { remembers: true })
    this.snapshot = takeSnapshot(this.compiler.files, [])
  }

  /** Tells the compiler of every change on disk, and gives their paths. */
  refresh(): string[] {
    const previous = this.snapshot
    this.snapshot = takeSnapshot(this.compiler.files, this.#inputs)
    const changes = changesBetween(previous, this.snapshot)
    for (const [path, kind] of changes) this.compiler.invalidate(path, kind)
    // A new `config` folder is a new source root.
    const settings = resolveOptions(this.options)
    if (!isDeepStrictEqual(settings, this.#settings)) {
      this.#settings = settings
      this.compiler = new Compiler(settings.layout, { remembers: true })
      this.snapshot = takeSnapshot(this.compiler.files, this.#inputs)
      changes.push(['package.json', 'edited'])
    }
    return changes.map(([path]) => path)
  }

  async generate(options: Pick<ProduceOptions, 'isDev' | 'onPhase'>): Promise<Production> {
    const started = Date.now()
    const production = await produce(this.compiler, { ...options, strict: this.#settings.strict, bundles: false })
    this.track([...(production.config?.inputs ?? []), ...this.compiler.classInputs()], started)
    return production
  }

  /** Adds files outside the usual folders. One that changed after `since` may have been read too early. */
  track(paths: readonly string[], since: number): void {
    const added = paths.filter((path) => !this.snapshot.files.has(path) && !this.#inputs.includes(path))
    if (added.length === 0) return
    this.#inputs = [...this.#inputs, ...added]
    const { files, folders } = takeSnapshot(this.compiler.files, this.#inputs)
    const stamps = added.flatMap((path) => {
      const stamp = files.get(path)
      const isSettled = Number(stamp?.split(' ').at(-1)) < since
      return stamp ? [[path, isSettled ? stamp : ''] as const] : []
    })
    this.snapshot = { files: new Map([...this.snapshot.files, ...stamps]), folders }
  }
}
