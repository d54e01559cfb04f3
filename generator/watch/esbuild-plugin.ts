import type { PartialMessage, Plugin } from 'esbuild'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { ownRuntime } from '../output/resolve-plugin.js'
import type { ProjectFiles } from '../project/files.js'
import type { Options } from '../project/options.js'
import { LiveProject } from './live-project.js'

/**
 * Runs `gusset generate` at the start of each esbuild build, with diagnostics as esbuild's own messages. In watch mode,
 * XML, properties and views are watched too.
 * @example await esbuild.build({ entryPoints: ['main.ts'], bundle: true, platform: 'node', target: 'node20', plugins: [esbuildPlugin()] })
 */
export function esbuildPlugin(options: Options = {}): Plugin {
  return {
    name: 'gusset',
    setup(build) {
      const project = new LiveProject({ ...options, dir: options.dir ?? build.initialOptions.absWorkingDir })
      ownRuntime().setup(build)

      build.onStart(async () => {
        project.refresh()
        const { succeeded, diagnostics } = await project.generate({})
        const hasErrors = diagnostics.some(({ severity }) => severity === 'error')
        const failing = succeeded ? undefined : hasErrors ? 'error' : 'warning'
        const messages = (keep: (diagnostic: Diagnostic) => boolean): PartialMessage[] =>
          diagnostics.filter(keep).map((diagnostic) => toMessage(diagnostic, project.compiler.files))
        return {
          errors: messages(({ severity }) => severity === failing),
          warnings: messages(({ severity }) => severity === 'warning' && severity !== failing),
        }
      })

      // A result with no path leaves the resolving to esbuild, which still takes note of what to watch.
      build.onResolve({ filter: /./ }, ({ kind }) => {
        if (kind !== 'entry-point') return undefined
        const { files, folders } = project.snapshot
        const absolute = (paths: Iterable<string>): string[] =>
          [...paths].map((path) => project.compiler.files.absolute(path))
        return { watchFiles: absolute(files.keys()), watchDirs: absolute(folders.keys()) }
      })
    },
  }
}

function toMessage({ name, message, fix, file, line, column }: Diagnostic, files: ProjectFiles): PartialMessage {
  const lineText = new TextDecoder().decode(files.read(file)).split(/\r\n?|\n/)[line - 1] ?? ''
  return { text: `${name}: ${message}`, notes: [{ text: fix }], location: { file, line, column: column - 1, lineText } }
}
