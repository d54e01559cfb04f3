// A project's own tools, run as its user would run them, but with `gusset` meaning the source of this repository.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runtimePaths } from '../../generator/project/installation.js'
import { repository } from './project.js'

const tsconfig = 'tsconfig.source.json'

async function node(project, ...args) {
  const compilerOptions = {
    typeRoots: [join(repository, 'node_modules/@types')],
    paths: Object.fromEntries([...runtimePaths('code')].map(([name, path]) => [name, [path]])),
  }
  project.write({ [tsconfig]: JSON.stringify({ extends: './tsconfig.json', compilerOptions }) })
  const options = { cwd: project.dir, env: { ...process.env, TSX_TSCONFIG_PATH: tsconfig } }
  const { stdout } = await promisify(execFile)(process.execPath, args, options).catch((error) => {
    throw new Error(error.stdout + error.stderr)
  })
  return stdout
}

/** Rejects with what `tsc` says under the project's tsconfig.json. */
export const runTsc = (project) => node(project, join(repository, 'node_modules/typescript/bin/tsc'), '-p', tsconfig)

/** Runs a file of node:test, and gives how many of its tests passed. Rejects if any failed. */
export async function runTests(project, file) {
  const report = await node(project, '--import', import.meta.resolve('tsx'), '--test-reporter=tap', file)
  return Number(/^# pass (\d+)/m.exec(report)?.[1])
}
