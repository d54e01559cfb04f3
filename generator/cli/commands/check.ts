import { fails } from '../../diagnostics/collector.js'
import { type Command, jsonFlag, projectFlags } from '../command.js'
import { openProject } from '../open-project.js'
import { printProgress } from '../progress.js'

export const checkCommand: Command = {
  name: 'check',
  summary: 'Report every mistake, and write nothing',
  flags: [...projectFlags, jsonFlag],
  async run({ options, has, terminal }) {
    const { compiler, strict } = await openProject(options)
    const compilation = await compiler.compile({ onPhase: terminal.phase })
    const { checkReport } = await import('../../reports/check.js')
    const report = checkReport(compilation)
    if (has('json')) terminal.json(report)
    else {
      terminal.diagnostics(compilation.diagnostics, compiler.files)
      printProgress(terminal, report)
    }
    return fails(compilation.diagnostics, strict) ? 1 : 0
  },
}
