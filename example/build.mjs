import { build as bundle } from 'esbuild'
import { build } from 'gusset/build'

const dir = import.meta.dirname

// The browser's script comes first, so that Gusset finds it among the static files.
await bundle({ absWorkingDir: dir, entryPoints: ['browser/quote.ts'], outdir: 'webapp', bundle: true, minify: true })
await build({ dir, strict: true })
