import { fails } from '../../diagnostics/collector.js'
import { type Command, jsonFlag, projectFlags } from '../command.js'
import { openProject } from '../open-project.js'

export const checkCommand: Command = {
  name: 'check',
  summary: 'Report every mistake, and write nothing',
  flags: [...projectFlags, jsonFlag],
  async run({ options, has, terminal }) {
    const { compiler, strict } = await openProject(options)
    const compilation = await compiler.compile({ onPhase: terminal.phase })
    const { checkReport } = await import('../../reports/check.js')
    const report = checkReport(compilation)
    const { actions, views } = report
    if (has('json')) terminal.json(report)
    else {
      terminal.diagnostics(compilation.diagnostics, compiler.files)
      terminal.print(
        `${actions.ready} of ${actions.total} actions ready, ${views.compiled} of ${views.total} views compiled`,
      )
    }
    return fails(compilation.diagnostics, strict) ? 1 : 0
  },
}
