import { existsSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { DevNames, devFiles, devProgram, standbySource } from '../../templates/dev-program.js'
import type { Production } from '../output/produce.js'
import { writeFile, writeIfChanged } from '../output/write.js'
import type { ProjectLayout } from '../project/files.js'
import { runtimeFolder } from '../project/installation.js'
import { ApplicationBundle } from './application-bundle.js'
import { ServerScripts } from './server-script.js'
import type { Script } from './source-maps.js'

export interface DevBundle {
  readonly scripts: readonly Script[]
  /** Whether the code differs from the last time. */
  readonly hasChanged: boolean
}

// As deep in the project as dist/server.js, so that paths from import.meta.url lead to the same places.
const devFolder = '.gusset'

/** Writes what the application's process runs, in two parts, so that an edit to one leaves the other alone. */
export class DevBundler {
  readonly #folder: string
  readonly #written = new Map<string, string>()
  readonly #names = new DevNames()
  readonly #application: ApplicationBundle
  readonly #server: ServerScripts

  constructor(private readonly layout: ProjectLayout) {
    this.#folder = join(layout.root, devFolder)
    this.#application = new ApplicationBundle(layout, this.#folder)
    this.#server = new ServerScripts(this.#names, (file) => join(layout.root, layout.generated, file))
  }

  /** The script of a process that loads the last bundle when it is sent a message. */
  standby(): string {
    const path = join(this.#folder, devFiles.standby)
    writeIfChanged(join(this.#folder, '.gitignore'), '*\n')
    writeIfChanged(path, standbySource)
    return path
  }

  /** To be told of every change, ahead of the link. */
  anticipate(changed: readonly string[]): Promise<void> {
    return this.#application.anticipate(changed)
  }

  /** Rejects as esbuild does. */
  async bundle({ printed, changed }: Production): Promise<DevBundle> {
    const { generated } = this.layout
    const program = devProgram(printed, this.#names, { generated, dev: devFolder })
    const scripts = await Promise.all([
      this.#application.get(
        program.imports,
        changed.map((file) => `${generated}/${file}`),
      ),
      this.#server.join(join(this.#folder, devFiles.server), program),
    ])
    const written = scripts.filter(({ path, text }) => this.#written.get(path) !== text || !existsSync(path))
    for (const { path, text } of written) {
      writeFile(path, text)
      this.#written.set(path, text)
    }
    return { scripts, hasChanged: written.length > 0 }
  }

  /** The application's files in the bundle. Some, such as a script beside its declarations, no other part reads. */
  inputs(): string[] {
    const { root, generated } = this.layout
    const others = [generated, devFolder, relative(root, runtimeFolder).split(sep).join('/')].map((one) => `${one}/`)
    const isOwn = (path: string): boolean =>
      !others.some((one) => path.startsWith(one)) && !/(^|\/)node_modules\//.test(path)
    return this.#application.inputs().filter(isOwn)
  }

  close(): Promise<void> {
    return this.#application.close()
  }
}
