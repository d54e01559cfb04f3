// Builds the package into dist/.
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('.', import.meta.url))
const common = {
  absWorkingDir: root,
  outdir: 'dist',
  outbase: '.',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  // Else esbuild turns each such literal into a `new RegExp`, which is made anew on every call.
  supported: { 'regexp-unicode-property-escapes': true },
}

// Node imports these slowly: it reads through a CommonJS package for its exports, and the others have many modules.
const required = {
  'ts-morph': 'export const { Project, ts } = loaded',
  'fast-xml-parser': 'export const { XMLParser } = loaded',
  'fast-xml-validator': 'export const { SyntaxValidator } = loaded',
}
const requireInstead = {
  name: 'require-instead',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(${Object.keys(required).join('|')})$`) }, ({ path }) => ({
      path,
      namespace: 'required',
    }))
    onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module'
        const loaded = createRequire(import.meta.url)('${path}')
        ${required[path]}`,
    }))
  },
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
// The runtime keeps one module per source file, so that applications bundle only what they use.
await build({
  ...common,
  entryPoints: readdirSync(join(root, 'runtime'), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => join('runtime', path)),
})
// The generator is bundled, since every command would otherwise start by loading hundreds of small modules.
await build({
  ...common,
  entryPoints: ['generator/index.ts', 'generator/cli/main.ts'],
  bundle: true,
  splitting: true,
  packages: 'external',
  plugins: [requireInstead],
  // As deep as generator/project/installation.ts, which finds the runtime from where it is.
  chunkNames: 'generator/chunks/[name]-[hash]',
})
cpSync(join(root, 'templates/starter'), join(root, 'dist/templates/starter'), { recursive: true })
const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))
execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly'], { cwd: root, stdio: 'inherit' })
