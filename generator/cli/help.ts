import type { Command, Flag } from './command.js'

const synopsis = ({ name, operands = [], takesDir = true }: Command): string =>
  [name, ...operands.map((operand) => `<${operand}>`), ...(takesDir ? ['[dir]'] : [])].join(' ')

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

const flagRows = (flags: readonly Flag[]): string =>
  columns(flags.map(({ name, value, help }) => [`--${name}${value ? ` ${value}` : ''}`, help]))

export function generalHelp(commands: readonly Command[], common: readonly Flag[]): string {
  return `Usage: gusset <command> [options]

Commands:
${columns(commands.map((command) => [synopsis(command), command.summary]))}

Options:
${flagRows([...common, { name: 'help', help: 'show this, or the options of a command' }, { name: 'version', help: 'print the version' }])}

Paths are relative to dir. The same options can stand under "gusset" in package.json.
Exit codes: 0; 1 for errors in the application; 2 for a wrong call.`
}

export function commandHelp(command: Command): string {
  const options = command.flags.length > 0 ? `\n\nOptions:\n${flagRows(command.flags)}` : ''
  return `Usage: gusset ${synopsis(command)} [options]\n\n${command.summary}${options}`
}
