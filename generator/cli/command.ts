import type { Options } from '../project/options.js'
import type { Terminal } from './terminal.js'

export interface Flag {
  readonly name: string
  /** The word that stands for its value in the help. A flag with none is a switch. */
  readonly value?: string
  readonly repeats?: boolean
  readonly help: string
}

export interface Call {
  /** The arguments that come before the folder. */
  readonly operands: readonly string[]
  readonly options: Options
  has(flag: string): boolean
  value(flag: string): string | undefined
  readonly terminal: Terminal
}

export interface Command {
  readonly name: string
  /** Required arguments, as the help shows them. */
  readonly operands?: readonly string[]
  /** False if it takes no `[dir]` after them. */
  readonly takesDir?: boolean
  readonly summary: string
  readonly flags: readonly Flag[]
  /** Gives the exit code. */
  run(call: Call): Promise<number>
}

const inputFlags: readonly Flag[] = [
  {
    name: 'source',
    value: 'DIR',
    repeats: true,
    help: 'a root of classes, XML and properties; repeatable (default: src, and config if present)',
  },
  { name: 'web', value: 'DIR', help: 'views and static files (default: webapp)' },
  { name: 'config', value: 'FILE', help: 'the entry file (default: struts.xml or xwork.xml in a source root)' },
]

export const projectFlags: readonly Flag[] = [
  ...inputFlags,
  { name: 'out', value: 'DIR', help: 'where the server is bundled to (default: dist)' },
  { name: 'strict', help: 'warnings fail' },
]

export const jsonFlag: Flag = { name: 'json', help: 'print the report as JSON' }
