import type { Compilation, CompileOptions, Compiler } from '../compiler.js'
import { fails } from '../diagnostics/collector.js'
import { writeGenerated } from './generated.js'

export interface Production extends Compilation {
  readonly succeeded: boolean
  /** The generated files that were written or removed. */
  readonly changed: readonly string[]
}

export interface ProduceOptions extends CompileOptions {
  readonly strict: boolean
  readonly bundles: boolean
}

/** Compiles, then writes. A failure at any stage leaves the last good output as it was. */
export async function produce(compiler: Compiler, options: ProduceOptions): Promise<Production> {
  const compilation = await compiler.compile(options)
  const { build, diagnostics, modules } = compilation
  if (!build || fails(diagnostics, options.strict)) return { ...compilation, succeeded: false, changed: [] }

  options.onPhase?.('Writing')
  const { changed, undo } = writeGenerated(compiler.files, modules)
  if (!options.bundles) return { ...compilation, succeeded: true, changed }

  options.onPhase?.('Bundling')
  const { bundleServer } = await import('./bundle.js')
  const problems = await bundleServer(build)
  if (problems.length === 0) return { ...compilation, succeeded: true, changed }
  undo()
  return { ...compilation, diagnostics: [...diagnostics, ...problems], succeeded: false, changed: [] }
}
