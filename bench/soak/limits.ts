// What inputs cost below the limits, and how they are refused past them: npm run bench:limits -- [--refusals]
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** The generator runs in the process of its part, so the cap is on that; the server has a cap of its own. */
const parts = { requests: [], files: ['--max-old-space-size=384'] }

for (const [name, nodeOptions] of Object.entries(parts)) {
  const file = fileURLToPath(new URL(`limits/${name}.ts`, import.meta.url))
  const args = [...process.execArgv, ...nodeOptions, file, ...process.argv.slice(2)]
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
