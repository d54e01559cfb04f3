import { basename } from 'node:path'
import { type TransformOptions, transform, transformSync } from 'esbuild'
import type { DevNames, DevProgram } from '../../templates/dev-program.js'
import type { PrintedModule } from '../../templates/modules.js'
import { languageOptions } from '../output/bundle.js'
import { mappedScript, type Output, type Script } from './source-maps.js'

/** One generated module as JavaScript. */
interface Piece {
  /** The generated text that it was made from. */
  readonly from: string
  readonly code: string
  readonly lineCount: number
  readonly script: Script
}

const options: TransformOptions = { ...languageOptions, loader: 'ts' }

const lineCountOf = (text: string): number => text.split('\n').length - 1

/** Joins the generated modules into one script. A bundler would go through all of them again for each edit. */
export class ServerScripts {
  readonly #pieces = new Map<string, Piece>()

  constructor(
    private readonly names: DevNames,
    private readonly absolute: (file: string) => string,
  ) {}

  async join(path: string, { head, modules, tail }: DevProgram): Promise<Output> {
    const outdated = modules.filter(([file, { text }]) => this.#pieces.get(file)?.from !== text)
    await Promise.all(outdated.map(async ([file, module]) => this.#pieces.set(file, await this.#compile(file, module))))
    const pieces = modules.map(([file]) => this.#pieces.get(file) as Piece)
    return {
      path,
      text: [head, ...pieces.map(({ code }) => code), tail].join(''),
      original(line, column) {
        let rest = line - lineCountOf(head)
        for (const { lineCount, script } of rest > 0 ? pieces : []) {
          if (rest <= lineCount) return script.original(rest, column)
          rest -= lineCount
        }
        return undefined
      },
    }
  }

  async #compile(file: string, module: PrintedModule): Promise<Piece> {
    const source = module.renamed(this.names.of)
    const { code } = await transform(source, options)
    const sourcefile = basename(file)
    const map = (): string => transformSync(source, { ...options, sourcefile, sourcemap: 'external' }).map
    const script = mappedScript(this.absolute(file), map)
    return { from: module.text, code, lineCount: lineCountOf(code), script }
  }
}
