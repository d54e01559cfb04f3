import { UsageError } from '../../project/options.js'
import { type Command, projectFlags } from '../command.js'
import { interruption } from '../interruption.js'

export const devCommand: Command = {
  name: 'dev',
  summary: 'Serve on loopback, and rebuild and reload on every change',
  flags: [...projectFlags, { name: 'port', value: 'NUMBER', help: 'default: PORT, else 3000' }],
  async run({ options, value, terminal }) {
    const port = value('port') ?? (process.env.PORT || '3000')
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) throw new UsageError(`"${port}" is not a port.`)
    const interrupted = interruption()
    const { startDevServer } = await import('../../dev/server.js')
    const server = await startDevServer(options, Number(port), terminal)
    terminal.print(`Listening on ${server.url}\nThe route browser is at ${server.url}/_gusset/`)
    await interrupted
    await server.close()
    return 0
  },
}
