import { parseArgs } from 'node:util'
import { suggestion } from '../diagnostics/suggest.js'
import { packageVersion } from '../project/installation.js'
import { UsageError } from '../project/options.js'
import { type Call, type Command, jsonFlag, projectFlags } from './command.js'
import { commands } from './commands/index.js'
import { commandHelp, generalHelp } from './help.js'
import { Terminal } from './terminal.js'

/** Runs the `gusset` command, and gives its exit code. */
export async function main(args: readonly string[], terminal = processTerminal()): Promise<number> {
  try {
    return await dispatch(args, terminal)
  } catch (error) {
    if (error instanceof UsageError) {
      terminal.warn(`gusset: ${error.message}`)
      return 2
    }
    // A full disk or a folder without rights is no fault of Gusset's, and its stack would only hide the cause.
    if (!(error instanceof Error && 'syscall' in error)) throw error
    terminal.warn(`gusset: ${error.message}`)
    return 1
  }
}

/** A reader such as `head` may close the pipe early, which is no failure of the command. */
function processTerminal(): Terminal {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (error.code !== 'EPIPE') throw error
    })
  }
  return new Terminal()
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  const command = commands.find((candidate) => candidate.name === (name === 'help' ? rest[0] : name))
  const words = [name, ...rest]
  if (words.includes('--version') || name === '-v') {
    terminal.print(packageVersion())
    return 0
  }
  const help = command ? commandHelp(command) : generalHelp(commands, [...projectFlags, jsonFlag])
  if (words.includes('--help') || words.includes('-h') || name === 'help') {
    terminal.print(help)
    return 0
  }
  if (name === undefined) {
    terminal.warn(help)
    return 2
  }
  if (command) return command.run(parseCall(command, rest, terminal))
  const hint = suggestion(
    name,
    commands.map((known) => known.name),
    'See gusset --help.',
  )
  throw new UsageError(`There is no command "${name}". ${hint}`)
}

function parseCall(command: Command, args: readonly string[], terminal: Terminal): Call {
  const { flags, operands = [], takesDir = true } = command
  const options = Object.fromEntries(
    flags.map(({ name, value, repeats = false }) => [
      name,
      { type: value ? 'string' : 'boolean', multiple: repeats } as const,
    ]),
  )
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = flags.find(({ name }) => name === token.name)
    const hint = suggestion(
      token.rawName,
      flags.map(({ name }) => `--${name}`),
      `See gusset ${command.name} --help.`,
    )
    if (!flag) throw new UsageError(`${command.name} has no option ${token.rawName}. ${hint}`)
    if (flag.value && (!token.value || token.value.startsWith('--')))
      throw new UsageError(`${token.rawName} needs a ${flag.value}.`)
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`)
  }
  const missing = operands[positionals.length]
  if (missing) throw new UsageError(`${command.name} needs its <${missing}>. See gusset ${command.name} --help.`)
  const extra = positionals[operands.length + Number(takesDir)]
  if (extra !== undefined)
    throw new UsageError(`${command.name} has no use for "${extra}". See gusset ${command.name} --help.`)

  const { source, web, config, out, strict } = values as Call['options']
  return {
    operands: positionals.slice(0, operands.length),
    options: { dir: positionals[operands.length], source, web, config, out, strict },
    has: (flag) => values[flag] === true,
    value: (flag) => values[flag]?.toString(),
    terminal,
  }
}
