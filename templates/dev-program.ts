import { toIdentifier } from './code.js'
import { type Binding, printImport, specifierOf } from './imports.js'
import type { Origin, PrintedModule } from './modules.js'

/** The files of the development server, in its folder. */
export const devFiles = {
  /** Takes from the application, and from Gusset, all that generated code needs. */
  imports: 'imports.mjs',
  /** The bundle of that. */
  application: 'application.mjs',
  /** The generated modules, one after the other in one scope. */
  server: 'server.mjs',
  standby: 'standby.mjs',
} as const

/** Node takes longer to start than the server does, so a process waits ready for the next build. */
export const standbySource = `import 'node:crypto'
import { once } from 'node:events'
import 'node:http'

// Ctrl-C reaches the whole group, but the parent decides when to stop. If the parent dies, so does this process.
process.on('SIGINT', () => {}).on('disconnect', () => process.exit())
await once(process, 'message')
await import('./${devFiles.server}')
`

/** Stands for `generated/definition.ts` in the application's bundle, which would else hold all generated code again. */
export const definitionSource = "export { devDefinition as definition } from 'gusset/internal'"

export interface DevProgram {
  readonly imports: string
  /** The server is this, the modules by their paths in the generated folder, and the tail. */
  readonly head: string
  readonly modules: readonly (readonly [file: string, PrintedModule])[]
  readonly tail: string
}

const worker: Origin = { from: 'gusset/internal', name: 'runDevWorker' }

/** Gives every top-level name a number, which it keeps. So a module's text does not depend on the others. */
export class DevNames {
  readonly #names = new Map<string, Map<string, string>>()
  #count = 0

  readonly of = ({ from, name }: Origin): string => {
    const names = this.#names.get(from) ?? new Map<string, string>()
    const unique = names.get(name) ?? `${toIdentifier(name)}$${++this.#count}`
    this.#names.set(from, names.set(name, unique))
    return unique
  }
}

/** Modules run in the order in which ES modules would. Both folders are from the project's root. */
export function devProgram(
  printed: ReadonlyMap<string, PrintedModule>,
  names: DevNames,
  folders: { readonly generated: string; readonly dev: string },
): DevProgram {
  const prefix = `./${folders.generated}/`
  const modules: [string, PrintedModule][] = []
  const outside = new Map<string, Map<string, Binding>>()
  const seen = new Set<PrintedModule>()

  function need(origin: Origin): void {
    const file = origin.from.startsWith(prefix) ? origin.from.slice(prefix.length) : ''
    const module = printed.get(file)
    if (!module) {
      const binding = { localName: names.of(origin), typeOnly: false }
      outside.set(origin.from, (outside.get(origin.from) ?? new Map()).set(origin.name, binding))
    } else if (!seen.has(module)) {
      seen.add(module)
      for (const { from, bindings } of module.sources) {
        for (const [name, { typeOnly }] of bindings) if (!typeOnly) need({ from, name })
      }
      modules.push([file, module])
    }
  }
  const definition = { from: `${prefix}definition.ts`, name: 'definition' }
  need(worker)
  need(definition)

  const statements = [...outside].map(([from, bindings]) =>
    printImport({ specifier: specifierOf(folders.dev, from), bindings }),
  )
  const shared = [...outside.values()].flatMap((bindings) => [...bindings.values()].map(({ localName }) => localName))
  const list = `{ ${shared.sort().join(', ')} }`
  return {
    imports: `${statements.join('\n')}\nexport ${list}\n`,
    head: `import ${list} from './${devFiles.application}'\n`,
    modules,
    tail: `${names.of(worker)}(${names.of(definition)})\n`,
  }
}
