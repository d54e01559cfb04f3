import { transform } from 'esbuild'
import { readTree } from './project.js'

/** For an application of one JSON action. */
export const bundleLimit = 30 * 1024

/** The bytes of every script that a build left in its output folder, chunks included, once minified. */
export async function minifiedSize(folder: string): Promise<number> {
  let size = 0
  for (const [path, text] of Object.entries(readTree(folder))) {
    if (!path.endsWith('.js')) continue
    const { code } = await transform(text, { minify: true, format: 'esm', target: 'node20', charset: 'utf8' })
    size += Buffer.byteLength(code)
  }
  return size
}
