import { relative } from 'node:path'
import { ts } from 'ts-morph'
import type { ProjectFiles } from '../project/files.js'
import { runtimePaths } from '../project/installation.js'
import { concernsAll, modulesThatDiffer } from './changes.js'
import { ApplicationClasses } from './classes.js'
import { Compilation } from './compilation.js'
import { isClassSource } from './exports.js'
import type { Classes } from './facts.js'
import { History } from './history.js'
import { SourceHost } from './host.js'
import { Revisions } from './revisions.js'
import { haveSameFiles, readSettings, toPosix } from './settings.js'
import { mayBeMigrating } from './unported.js'

/** Reads the application's TypeScript. It outlives a build, so that watch mode reads only what changed. */
export class ClassReader {
  readonly #files: ProjectFiles
  readonly #parsed = new Map<string, ts.SourceFile | undefined>()
  readonly #revisions = new Revisions(this.#parsed)
  /** Since the last `read`. */
  readonly #edited = new Set<string>()
  #hasOtherFiles = false
  #wantsLines = false
  #host: SourceHost | undefined
  #program: ts.Program | undefined
  #history: History | undefined

  constructor(files: ProjectFiles) {
    this.#files = files
  }

  read(): Classes {
    const settings = this.#hasOtherFiles || !this.#host ? readSettings(this.#files) : this.#host.settings
    if (!this.#host || !haveSameFiles(settings, this.#host.settings)) {
      this.#host = new SourceHost(this.#files, settings, this.#parsed)
      this.#history = undefined
    }
    const history = (this.#history && this.#catchUp(this.#host, this.#history)) ?? this.#startAfresh(this.#host)
    this.#history = history
    this.#edited.clear()
    this.#hasOtherFiles = this.#wantsLines = false
    return new ApplicationClasses(history.latest, this.#revisions.texts())
  }

  /** The modules whose facts have the lines of an earlier version: by project path, the first line that has moved. */
  movedModules(): (readonly [string, number])[] {
    return this.#revisions.moved().map(([fileName, line]) => [this.#pathOf(fileName), line])
  }

  /** Has the next `read` give the present lines. */
  followMoves(): void {
    this.#wantsLines = true
  }

  /** Whether an answer since the last `read` may be wrong, so that the next starts afresh. */
  get isMixedUp(): boolean {
    return this.#history?.isMixedUp ?? false
  }

  #startAfresh(host: SourceHost): History {
    this.#revisions.release(this.#revisions.fileNames())
    return new History((history) => this.#compile(host, history))
  }

  /** Nothing if no fact can be kept. */
  #catchUp(host: SourceHost, history: History): History | undefined {
    if (history.isMixedUp) return undefined
    const [before, revisions] = [history.latest, this.#revisions]
    const moved = this.#wantsLines ? revisions.moved().map(([fileName]) => fileName) : []
    if (this.#edited.size + moved.length === 0) return history
    revisions.release(moved)
    const redirected = this.#hasOtherFiles ? host.resolveAgain() : []

    let after = this.#compile(host, history)
    // Which routes are ready during a migration depends on every call in the application.
    const needsBodies = mayBeMigrating(before) || mayBeMigrating(after)
    const isOnlyEdited = !this.#hasOtherFiles && moved.length === 0
    if (isOnlyEdited && !needsBodies && revisions.holdBack(this.#edited, before, after)) return history
    const edited = [...this.#edited, ...redirected, ...(needsBodies ? revisions.fileNames() : [])]
    const changed = host.withImporters([...edited, ...modulesThatDiffer(before, after)])
    if (history.isCrowded || concernsAll(before, after, changed)) return undefined

    // A body that was as good as the old one may not be so with other imports.
    const outdated = revisions.fileNames().filter((fileName) => changed.has(fileName))
    revisions.release(outdated)
    if (outdated.length > 0) after = this.#compile(host, history)
    history.advance(after, changed)
    return history
  }

  #pathOf(fileName: string): string {
    return toPosix(relative(this.#files.absolute('.'), fileName))
  }

  #compile(host: SourceHost, history: History): Compilation {
    const [rootNames, options] = [this.#rootNames(host), host.settings.options]
    // After a file was added or removed, an import anywhere may lead to another.
    const oldProgram =
      this.#hasOtherFiles || this.#program?.getCompilerOptions() !== options ? undefined : this.#program
    this.#program = ts.createProgram({ rootNames, options, host, oldProgram })
    return new Compilation(this.#files, host, this.#program, history)
  }

  /** The files outside node_modules that the last reading depended on, also those beyond the source roots. */
  inputs(): readonly string[] {
    const names = [...(this.#host?.settings.sources ?? []), ...this.#parsed.keys()]
    const paths = names.map((name) => this.#pathOf(name))
    return paths.filter((path) => !path.split('/').includes('node_modules')).sort()
  }

  /** Forgets a file that was edited, added or removed. Any path may be given. */
  invalidate(path: string): void {
    const fileName = toPosix(this.#files.absolute(path))
    const isSettings = this.#host?.settings.sources.includes(fileName) || /\/package(?:-lock)?\.json$/.test(fileName)
    if (!isSettings && !this.#parsed.has(fileName) && !this.#mayBeNewModule(fileName)) return
    this.#edited.add(fileName)
    this.#revisions.release([fileName])
    this.#hasOtherFiles ||= this.#parsed.get(fileName) === undefined || !ts.sys.fileExists(fileName)
    this.#parsed.delete(fileName)
    if (!isSettings) return
    this.#revisions.release(this.#revisions.fileNames())
    this.#parsed.clear()
    this.#host = undefined
  }

  /** The scripts of the web root are for browsers, and the output is never read. */
  #mayBeNewModule(fileName: string): boolean {
    const isStatic = fileName.startsWith(`${toPosix(this.#files.absolute(this.#files.layout.webRoot))}/`)
    return !this.#host?.isHidden(fileName) && (isStatic ? /\.[cm]?tsx?$/ : /\.(?:[cm]?[jt]sx?|json)$/).test(fileName)
  }

  #rootNames(host: SourceHost): string[] {
    const { sourceRoots, webRoot } = this.#files.layout
    const sources = sourceRoots.flatMap((root) => [...this.#files.list(root).values()]).filter(isClassSource)
    const views = [...this.#files.list(webRoot).values()].filter((path) => path.endsWith('.view.ts'))
    const paths = [...sources, ...views].map((path) => this.#files.absolute(path))
    const { nodeTypes, ambientFiles } = host.settings
    const ambient = ambientFiles.filter((fileName) => !host.isHidden(fileName))
    return [...new Set([nodeTypes, runtimePaths('types').get('gusset') ?? '', ...ambient, ...paths].map(toPosix))]
  }
}
