import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { printRebuild } from '../../watch/report.js'
import { type Call, type Command, projectFlags } from '../command.js'
import { interruption } from '../interruption.js'
import { writeOutput } from './build.js'

export const generateCommand: Command = {
  name: 'generate',
  summary: 'Write the typed modules to generated/',
  flags: [...projectFlags, { name: 'watch', help: 'go on, and write them again on every change' }],
  run: (call) => (call.has('watch') ? keepGenerating(call) : writeOutput(call, false)),
}

async function keepGenerating({ options, terminal }: Call): Promise<number> {
  const interrupted = interruption()
  const [{ LiveProject }, { Rebuilder }] = await Promise.all([
    import('../../watch/live-project.js'),
    import('../../watch/rebuilder.js'),
  ])
  const project = new LiveProject(options)
  let earlier: readonly Diagnostic[] = []
  const build = async (changed: readonly string[]): Promise<void> => {
    const started = performance.now()
    const { succeeded, diagnostics } = await project.generate({ onPhase: terminal.phase })
    printRebuild(terminal, project.compiler.files, { succeeded, diagnostics, earlier, changed, started })
    earlier = diagnostics
  }
  const rebuilder = new Rebuilder(project, build, (error) => terminal.warn(String(error)))
  await interrupted
  await rebuilder.close()
  return 0
}
