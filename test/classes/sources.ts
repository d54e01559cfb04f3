import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { temporaryFolder } from '#test/project'
import { ClassReader } from '../../generator/classes/reader.js'
import { ProjectFiles } from '../../generator/project/files.js'
import { printModules } from '../../templates/modules.js'

export const at = (text, file = 'config/struts.xml') => ({ text, position: { file, line: 1, column: 1 } })

/** A fragment as it is printed, without its imports. */
export const printed = (statements) =>
  printModules([{ file: 'x.ts', statements }], 'generated')
    .get('x.ts')
    .text.split('\n\n')
    .at(-1)
    .trim()

/** Sources in a temporary folder, with a reader that is told of every change. */
export function createSources(contents) {
  const root = temporaryFolder('gusset-classes-')
  const layout = { root, sourceRoots: ['src', 'config'], webRoot: 'webapp', out: 'dist', generated: 'generated' }
  const files = new ProjectFiles({ ...layout, config: undefined })
  const reader = new ClassReader(files)
  function write(changes) {
    for (const [path, text] of Object.entries(changes)) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      if (text === undefined) rmSync(join(root, path))
      else writeFileSync(join(root, path), text)
      reader.invalidate(path)
    }
    files.invalidateListings()
  }
  write(contents)
  const cold = () => new ClassReader(new ProjectFiles(files.layout)).read()
  return { root, files, reader, write, cold, find: (name) => reader.read().find(at(name)) }
}

/** A type in a few words: `array<int>`, `enum(a,b)?`. */
export function describe(type) {
  const suffix = type.kind === 'unknown' ? '' : `${type.allowsNull ? '|null' : ''}${type.allowsUndefined ? '?' : ''}`
  const inner = [type.element, type.key, type.value, ...(type.options ?? [])].filter(Boolean).map(describe)
  const members = type.members ? `(${type.members.map(({ name }) => name)})` : ''
  return `${type.width ?? type.shape?.name ?? type.kind}${members}${inner.length ? `<${inner}>` : ''}${suffix}`
}

export const mapValues = (map, read) => Object.fromEntries([...map].map(([key, value]) => [key, read(value)]))
