import type { Terminal } from '../cli/terminal.js'
import { fails } from '../diagnostics/collector.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { harmless } from '../diagnostics/print.js'
import type { Build } from '../link/build.js'
import { bundleDiagnostics } from '../output/bundle.js'
import type { ProjectFiles } from '../project/files.js'
import type { Options } from '../project/options.js'
import { LiveProject } from '../watch/live-project.js'
import { Rebuilder } from '../watch/rebuilder.js'
import { printRebuild } from '../watch/report.js'
import { AppProcess } from './app-process.js'
import { DevBundler } from './bundler.js'
import { StackMapper } from './stack-mapper.js'

/** Why no request can be served. */
export type Obstacle =
  { readonly diagnostics: readonly Diagnostic[] } | { readonly title: string; readonly output: string }

const drainTime = 2000
const standbyDelay = 100

/** Keeps a running application in step with its sources. */
export class DevSession {
  /** Changes whenever a page might look different. */
  version = 0
  obstacle: Obstacle | undefined
  /** The last build that succeeded, and what it reported. */
  build: Build | undefined
  diagnostics: readonly Diagnostic[] = []
  stacks: StackMapper | undefined
  app: AppProcess | undefined
  /** The requests that the application is answering. */
  readonly requests = new Set<Promise<unknown>>()
  readonly #project: LiveProject
  readonly #bundler: DevBundler
  readonly #rebuilder: Rebuilder
  #standby: AppProcess | undefined
  #standbyTimer: NodeJS.Timeout | undefined
  #sessions: unknown

  constructor(
    options: Options,
    readonly terminal: Terminal,
    private readonly onChange: () => void,
  ) {
    this.#project = new LiveProject(options)
    this.#bundler = new DevBundler(this.files.layout)
    this.#rebuilder = new Rebuilder(
      this.#project,
      (changed) => this.#rebuild(changed),
      (error) => {
        terminal.warn(String(error))
        this.#settle({ title: 'The build could not run', output: String(error) })
      },
    )
  }

  get files(): ProjectFiles {
    return this.#project.compiler.files
  }

  idle(): Promise<void> {
    return this.#rebuilder.idle()
  }

  /** The build with every line as it is now, also those that nothing generated names. */
  exactBuild(): Promise<Build | undefined> {
    return this.#rebuilder.between(async () => (await this.#project.compiler.compileExactly({ isDev: true })).build)
  }

  async close(): Promise<void> {
    await this.#rebuilder.close()
    clearTimeout(this.#standbyTimer)
    await Promise.all([this.#stopApp(), this.#standby?.stop(), this.#bundler.close()])
  }

  async #rebuild(changed: readonly string[]): Promise<void> {
    const [started, startedAt] = [performance.now(), Date.now()]
    this.#standBy()
    await this.#bundler.anticipate(changed)
    const production = await this.#project.generate({ isDev: true, onPhase: this.terminal.phase })
    const { build, succeeded, modules } = production
    let { diagnostics } = production
    let obstacle: Obstacle | undefined
    if (build && succeeded) {
      this.terminal.phase('Bundling')
      const bundle = await this.#bundler.bundle(production).catch((error) => {
        diagnostics = [...diagnostics, ...bundleDiagnostics(build, error)]
      })
      if (bundle) {
        this.#project.track(this.#bundler.inputs(), startedAt)
        this.build = build
        this.stacks = new StackMapper(bundle.scripts, modules, this.files)
        if (bundle.hasChanged || !this.app) obstacle = await this.#restart()
      }
    }
    const hasErrors = fails(diagnostics, false)
    if (hasErrors || !succeeded)
      obstacle = { diagnostics: diagnostics.filter(({ severity }) => severity === (hasErrors ? 'error' : 'warning')) }

    printRebuild(this.terminal, this.files, {
      diagnostics,
      earlier: this.diagnostics,
      changed,
      started,
      succeeded: !obstacle,
    })
    this.diagnostics = diagnostics
    this.#settle(obstacle)
    // Not at once, or it would take a core from the requests that have been waiting.
    this.#standbyTimer = setTimeout(() => this.#standBy(), standbyDelay)
  }

  #standBy(): AppProcess {
    clearTimeout(this.#standbyTimer)
    if (this.#standby) return this.#standby
    const print = (line: string): void => this.terminal.print(harmless(this.stacks?.rewrite(line) ?? line))
    const standby = new AppProcess(this.#bundler.standby(), this.files.layout.root, print)
    void standby.exited.then(() => {
      if (this.#standby === standby) this.#standby = undefined
    })
    this.#standby = standby
    return standby
  }

  /** The new process loads while the old one finishes, but starts after it, since they may share a database file. */
  async #restart(): Promise<Obstacle | undefined> {
    const app = this.#standBy()
    this.#standby = undefined
    const loading = app.load()
    await Promise.race([Promise.all(this.requests), new Promise((resume) => setTimeout(resume, drainTime).unref())])
    await this.#stopApp()
    if (!(await loading) || !(await app.start(this.#sessions)))
      return { title: 'The application could not start', output: await app.exited }
    this.app = app
    void app.exited.then((output) => {
      if (this.app !== app) return
      this.app = undefined
      this.terminal.warn('The application has exited. Save a file to start it again.')
      this.#settle({ title: 'The application has exited', output })
    })
    return undefined
  }

  async #stopApp(): Promise<void> {
    const { app } = this
    this.app = undefined
    this.#sessions = (await app?.stop()) ?? this.#sessions
  }

  #settle(obstacle: Obstacle | undefined): void {
    this.obstacle = obstacle
    this.version = Date.now()
    this.onChange()
  }
}
