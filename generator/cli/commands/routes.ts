import { fails } from '../../diagnostics/collector.js'
import { mermaidOf } from '../../explain/mermaid.js'
import type { Build } from '../../link/build.js'
import { UsageError } from '../../project/options.js'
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
    { name: 'openapi', help: 'print an OpenAPI 3.1 document of the JSON and remote actions' },
    { name: 'mermaid', help: 'print the flow between actions and views as a Mermaid graph' },
    { name: 'constants', help: 'list the constants instead, each with the place that set it' },
  ],
  async run({ options, has, terminal }) {
    const format = ['openapi', 'mermaid'].find(has)
    if (format && has('config-only')) throw new UsageError(`--${format} needs the classes, so not --config-only.`)
    const { compiler, strict } = await openProject(options)
    const compilation = await compiler.compile({ configOnly: has('config-only'), onPhase: terminal.phase })
    const { routesReport } = await import('../../reports/routes.js')
    const report = routesReport(compilation)
    if (has('json') && !format) terminal.json(report)
    else {
      terminal.diagnostics(compilation.diagnostics, compiler.files)
      if (format) await printDocument(format, compilation.build, terminal)
      else if (has('constants')) printConstants(report, terminal)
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

async function printDocument(format: string, build: Build | undefined, terminal: Terminal): Promise<void> {
  if (!build) return
  if (format === 'openapi') terminal.json((await import('../../openapi/document.js')).openApiDocument(build))
  else terminal.print(mermaidOf((await import('../../explain/flow.js')).flowOf(build)))
}
