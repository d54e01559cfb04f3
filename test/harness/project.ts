import { execFile } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { main } from '../../generator/cli/main.js'
import { Terminal } from '../../generator/cli/terminal.js'
import { build, check, generate } from '../../generator/index.js'
import { runtimePaths } from '../../generator/project/installation.js'
import { startServer } from './server.js'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

const doctype = (version) =>
  `<!DOCTYPE struts PUBLIC "-//Apache Software Foundation//DTD Struts Configuration ${version}//EN" "https://struts.apache.org/dtds/struts-${version}.dtd">`

/** A struts.xml around some elements, which start on its line 3. */
export const strutsXml = (body, version = '6.0') => `${doctype(version)}\n<struts>\n${body}\n</struts>\n`

/** A JSP with the Struts tags as `s:`, whose body starts on its line 1. */
export const jsp = (body) =>
  `<%@ page contentType="text/html; charset=UTF-8" %><%@ taglib prefix="s" uri="/struts-tags" %>${body}`

const folders: string[] = []
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

export function temporaryFolder(prefix = 'gusset-') {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), prefix)))
  folders.push(folder)
  return folder
}

/** Runs the `gusset` command in this process. */
export async function runCli(...args) {
  const output = { stdout: '', stderr: '' }
  const collect = (name) => ({ write: (text) => (output[name] += text) })
  const status = await main(args, new Terminal(collect('stdout'), collect('stderr')))
  return { status, ...output }
}

/**
 * An application in a temporary folder, from paths to contents. `packages` are linked from this repository's
 * node_modules. The folder is removed when the process ends.
 */
export function createProject(files: Record<string, string | Uint8Array> = {}, { packages = [] as string[] } = {}) {
  const dir = temporaryFolder()
  const project = {
    dir,
    /** `null` removes a file. */
    write(changes) {
      for (const [path, content] of Object.entries(changes)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true })
        if (content === null) rmSync(join(dir, path), { recursive: true })
        else writeFileSync(join(dir, path), content as string)
      }
    },
    read: (path) => readFileSync(join(dir, path), 'utf8'),
    check: (options = {}) => check({ dir, ...options }),
    diagnostics: async (options = {}) => (await check({ dir, ...options })).diagnostics,
    build: (options = {}) => build({ dir, ...options }),
    /** Generates, and gives the text of every generated file by its path in generated/. */
    async generate(options = {}) {
      await generate({ dir, ...options })
      return readTree(join(dir, 'generated'))
    },
    /** What `tsc --strict` says of src/ and the generated/ that is on disk: '' if it passes. */
    typecheck: () => typecheck(dir),
    /** Builds, and starts dist/server.js on a free loopback port. */
    async serve(env = {}) {
      await build({ dir })
      return startServer(join(dir, 'dist/server.js'), env)
    },
  }
  project.write({ 'package.json': '{ "type": "module" }\n', ...files })
  for (const name of packages) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true })
    symlinkSync(join(repository, 'node_modules', name), join(dir, 'node_modules', name))
  }
  return project
}

export function readTree(folder): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort()
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, 'utf8')]))
}

export function typecheck(dir): Promise<string> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    target: 'es2023',
    lib: ['es2023'],
    module: 'nodenext',
    types: ['node'],
    typeRoots: [join(repository, 'node_modules/@types')],
    paths: Object.fromEntries([...runtimePaths('types')].map(([name, path]) => [name, [path]])),
  }
  const file = join(temporaryFolder(), 'tsconfig.json')
  writeFileSync(
    file,
    JSON.stringify({ compilerOptions, include: ['src', 'generated', 'webapp'].map((name) => join(dir, name)) }),
  )
  const tsc = join(repository, 'node_modules/typescript/bin/tsc')
  return new Promise((resolve) => {
    execFile(process.execPath, [tsc, '-p', file], { cwd: dir }, (error, stdout, stderr) =>
      resolve(error ? stdout + stderr || String(error) : ''),
    )
  })
}
