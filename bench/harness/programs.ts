// Builds what is measured. Each function gives the path of a server's entry file.
import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { createProject, readTree } from '../../test/harness/project.js'

export const benchFolder = fileURLToPath(new URL('..', import.meta.url))

export const peerFiles = {
  'node:http': 'bare',
  Fastify: 'fastify',
  Hono: 'hono',
  NestJS: 'nest',
  Express: 'express',
}

export type Peer = keyof typeof peerFiles

type Files = Record<string, string>

const built = new Map<string, Promise<string>>()

/** The sources of an application in bench/apps/. */
export const appFiles = (name: string): Files => readTree(join(benchFolder, 'apps', name))

/** Runs `gusset build` on a copy of the files, once for each name. */
export function gussetProgram(name: string, files: Files = appFiles(name)): Promise<string> {
  const program = built.get(name) ?? buildCopy(files)
  built.set(name, program)
  return program
}

async function buildCopy(files: Files): Promise<string> {
  const { dir } = createProject(files)
  await promisify(execFile)(process.execPath, [join(benchFolder, '../bin/gusset.js'), 'build', dir])
  return join(dir, 'dist/server.js')
}

/** Only the types are taken out: the framework is loaded from node_modules, as its users load it. */
export async function peerProgram(peer: Peer): Promise<string> {
  const outfile = join(benchFolder, 'dist', `${peerFiles[peer]}.js`)
  await build({
    entryPoints: [join(benchFolder, 'peers', `${peerFiles[peer]}.ts`)],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  })
  return outfile
}
