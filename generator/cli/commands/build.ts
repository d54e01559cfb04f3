import { produce } from '../../output/produce.js'
import { type Call, type Command, projectFlags } from '../command.js'
import { openProject } from '../open-project.js'
import { plural } from '../terminal.js'

export const buildCommand: Command = {
  name: 'build',
  summary: 'Generate, then bundle dist/server.js',
  flags: projectFlags,
  run: (call) => writeOutput(call, true),
}

export async function writeOutput({ options, terminal }: Call, bundles: boolean): Promise<number> {
  const { compiler, strict } = await openProject(options)
  const { succeeded, diagnostics, build, views } = await produce(compiler, { strict, bundles, onPhase: terminal.phase })
  terminal.diagnostics(diagnostics, compiler.files)
  if (!succeeded || !build) {
    terminal.warn('The build failed, and nothing was changed.')
    return 1
  }
  const { out, generated } = compiler.files.layout
  const contents = `${plural(build.routes.all().length, 'route')}, ${plural(views.compiled, 'view')}`
  terminal.print(
    `${bundles ? `Built ${out}/server.js` : `Generated ${generated}/`}: ${contents}, in ${terminal.elapsed()}`,
  )
  return 0
}
