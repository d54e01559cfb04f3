import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import type { ProjectLayout } from './files.js'

/** Paths are relative to `dir`. Each option but `dir` can also stand under `"gusset"` in package.json. */
export interface Options {
  /** The application's folder. Default: the current one. */
  readonly dir?: string | undefined
  /** Classpath roots: classes, XML, properties. Default: `src`, and `config` if it is there. */
  readonly source?: string | readonly string[] | undefined
  /** Views and static files. Default: `webapp`. */
  readonly web?: string | undefined
  /** The entry file. Default: struts.xml or xwork.xml in a source root. */
  readonly config?: string | undefined
  /** Where the server is bundled to. Default: `dist`. */
  readonly out?: string | undefined
  /** Warnings fail the build. */
  readonly strict?: boolean | undefined
}

/** A wrong call, as opposed to a mistake in the application. */
export class UsageError extends Error {
  override name = 'UsageError'
}

export interface Settings {
  readonly layout: ProjectLayout
  readonly strict: boolean
}

export function resolveOptions(given: Options): Settings {
  const dir = resolve(given.dir ?? '.')
  if (!isFolder(dir)) throw new UsageError(`There is no folder ${given.dir}.`)
  const root = realpathSync(dir)
  const saved = savedOptions(root)
  const inProject = (path: string): string => relative(dir, resolve(dir, path)).split(sep).join('/') || '.'

  const source = given.source ?? saved.source
  const web = given.web ?? saved.web
  const config = given.config ?? saved.config
  const named = source === undefined ? undefined : [source].flat()
  const missing = named?.find((folder) => !isFolder(resolve(root, folder)))
  if (missing !== undefined) throw new UsageError(`There is no source folder ${missing} in ${root}.`)
  const layout = {
    root,
    sourceRoots: named?.map(inProject) ?? ['src', ...(isFolder(join(root, 'config')) ? ['config'] : [])],
    webRoot: inProject(web ?? 'webapp'),
    config: config === undefined ? undefined : inProject(config),
    out: inProject(given.out ?? saved.out ?? 'dist'),
    generated: 'generated',
  }
  checkOutput(layout)
  return { layout, strict: given.strict ?? saved.strict ?? false }
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false

/** The build removes stale files from its output, so that must hold nothing of the user's. */
function checkOutput({ root, out, sourceRoots, webRoot, generated }: ProjectLayout): void {
  const holds = (folder: string): boolean => !relative(resolve(root, out), resolve(root, folder)).startsWith('..')
  const held = ['.', ...sourceRoots, webRoot, generated].find(holds)
  if (held !== undefined)
    throw new UsageError(`The output folder ${out} holds ${held === '.' ? 'the project' : held}. Choose another.`)
}

const isText = (value: unknown): boolean => typeof value === 'string'
const savedForms: ReadonlyMap<string, readonly [string, (value: unknown) => boolean]> = new Map([
  ['source', ['a path or a list of paths', (value) => [value].flat().every(isText)]],
  ['web', ['a path', isText]],
  ['config', ['a path', isText]],
  ['out', ['a path', isText]],
  ['strict', ['true or false', (value) => typeof value === 'boolean']],
])

function savedOptions(root: string): Options {
  const file = join(root, 'package.json')
  if (!existsSync(file)) return {}
  let saved: unknown
  try {
    saved = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''))?.gusset ?? {}
  } catch (error) {
    throw new UsageError(`${file} is not JSON: ${(error as Error).message}`)
  }
  if (typeof saved !== 'object' || Array.isArray(saved))
    throw new UsageError('"gusset" in package.json has to be an object.')
  for (const [name, value] of Object.entries(saved ?? {})) {
    const form = savedForms.get(name)
    if (!form)
      throw new UsageError(
        `"gusset" in package.json has no option "${name}". It takes ${[...savedForms.keys()].join(', ')}.`,
      )
    if (!form[1](value)) throw new UsageError(`"gusset.${name}" in package.json has to be ${form[0]}.`)
  }
  return saved as Options
}
