import type { Compiler } from '../compiler.js'
import { type Options, resolveOptions } from '../project/options.js'

/** The compiler is loaded only here, so that `--help` and a wrong call answer at once. */
export async function openProject(options: Options): Promise<{ compiler: Compiler; strict: boolean }> {
  const { layout, strict } = resolveOptions(options)
  const { Compiler } = await import('../compiler.js')
  return { compiler: new Compiler(layout), strict }
}
