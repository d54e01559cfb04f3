import { fails } from '../../diagnostics/collector.js'
import type { RoutesReport } from '../../reports/routes.js'
import { type Command, jsonFlag, projectFlags } from '../command.js'
import { openProject } from '../open-project.js'
import { plural, type Terminal } from '../terminal.js'

export const routesCommand: Command = {
  name: 'routes',
  summary: 'List what the application serves',
  flags: [
    ...projectFlags,
    jsonFlag,
    { name: 'config-only', help: 'open no class or view' },
    { name: 'constants', help: 'list the constants instead, each with the place that set it' },
  ],
  async run({ options, has, terminal }) {
    const { compiler, strict } = await openProject(options)
    const compilation = await compiler.compile({ configOnly: has('config-only'), onPhase: terminal.phase })
    const { routesReport } = await import('../../reports/routes.js')
    const report = routesReport(compilation)
    if (has('json')) terminal.json(report)
    else {
      terminal.diagnostics(compilation.diagnostics, compiler.files)
      if (has('constants')) printConstants(report, terminal)
      else printRoutes(report, terminal)
    }
    return fails(compilation.diagnostics, strict) ? 1 : 0
  },
}

const dialectNames = {
  'struts-7': 'Struts 7',
  'struts-2.5': 'Struts 2.5',
  'struts-2.0': 'Struts 2.0 to 2.3',
  webwork: 'WebWork',
}

function printRoutes({ routes, dialect }: RoutesReport, terminal: Terminal): void {
  terminal.table(
    routes.map(({ url, class: owner, method, file, line }) => [
      url,
      `${owner ?? 'ActionSupport'}.${method}()`,
      `${file}:${line}`,
    ]),
  )
  if (dialect) terminal.print(`\n${plural(routes.length, 'route')}, with the defaults of ${dialectNames[dialect]}`)
}

function printConstants({ constants }: RoutesReport, terminal: Terminal): void {
  terminal.table(
    constants.map(({ name, value, source, file, line }) => [
      name,
      value,
      source === 'default' ? 'default' : `${file}:${line}`,
    ]),
  )
}
