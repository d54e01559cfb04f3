// Lets `npm start` and `npm test` work on a fresh clone: installs a package's dependencies unless they are there.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.argv[2] ?? '.'
if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
}
