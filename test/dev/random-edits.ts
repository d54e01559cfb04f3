import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { LiveProject } from '../../generator/watch/live-project.js'
import { assertAsCold } from './watched.js'

/** Edits that fit any application. `pick` chooses from a list; `at` rewrites one match of a pattern. */
const editsByKind = {
  ts: {
    'a new field': ({ at }) => at(/^export .*class .*\{$/gm, (line) => `${line}\n  extra: string[] = []`),
    'a field less': ({ at }) => at(/^ {2}(?:readonly )?\w+[?!]?(?::| =) .*[^[{(,\n]$/gm, () => ''),
    'another type': ({ at, pick }) => at(/\b(?:string|number|boolean)\b/g, () => pick(['string', 'number', 'Date'])),
    'a statement': ({ at }) => at(/^ {2}\w.*\) *(?::.*)?\{$/gm, (line) => `${line} console.log(1);`),
    'a line in a method': ({ at }) => at(/^ {2}\w.*\) *(?::.*)?\{$/gm, (line) => `${line}\n    console.log(1);`),
    'another code': ({ at, pick }) => at(/return '\w+'/g, () => `return '${pick(['input', 'success', 'other'])}'`),
    'a promise': ({ at }) => at(/^ {2}\w+\(\) \{$/gm, (line) => `  async${line}`),
    'an attribute': ({ at }) => at(/^ {2}\w.*\) \{$/gm, (line) => `${line} this.context.attributes.set('extra', 1);`),
  },
  view: {
    markup: ({ text }) => `${text}<hr>`,
    'a name': ({ text, pick }) => `${text}\${${pick(['extra', 'name', 'id', 'actionErrors', 'sessionScope.user'])}}`,
    'a script': ({ text }) => `${text}<script>`,
    'a tag less': ({ at }) => at(/<[\w@]+[:.]\w+ [^<>]*\/>/g, () => ''),
    'a tag twice': ({ at }) => at(/<[\w@]+[:.]\w+ [^<>]*\/>|<%@ ?include .*?%>/g, (tag) => tag + tag),
  },
  xml: {
    'an element less': ({ at }) => at(/<(action|bean|field|definition) [^<>]*?(?:\/>|>.*?<\/\1>)/gs, () => ''),
    'a result less': ({ at }) => at(/<(result|interceptor-ref)\b[^<>]*?(?:\/>|>.*?<\/\1>)/gs, () => ''),
    'an action more': ({ at }) =>
      at(/<action [^<>]*[^/]>.*?<\/action>/gs, (action) => action.replace('name="', 'name="x') + action),
    'a line': ({ at }) => at(/<(?:action|bean|field) /g, (start) => `\n${start}`),
  },
  properties: {
    'a key less': ({ at }) => at(/^\w.*=.*$/gm, () => ''),
    'an argument': ({ at }) => at(/^\w.*=.*$/gm, (line) => `${line} {0}`),
  },
}
const everywhere = { 'a first line': ({ text }) => `\n${text}`, removal: () => null }

const kindOf = (path) => (/\.(?:jspf?|tag|ftl|inc)$/.test(path) ? 'view' : path.split('.').at(-1))

/** Edits the project at random, and compares with a cold build after each step. */
export async function editAtRandom(dir, { seed, steps, isDev = true, onStep = (_step) => {} }) {
  let state = seed
  const pick = (items) => {
    state = (state * 48271) % 2147483647
    return items[state % items.length]
  }
  const live = new LiveProject({ dir })
  const { modules } = await live.compiler.compile({ isDev })
  const output = [...modules].flat().join('\n')
  const isUsed = (path) => output.includes(path.replace(/^.*\/|\.[^.]*$/g, ''))
  const paths = [...live.snapshot.files.keys()].filter((path) => kindOf(path) in editsByKind && isUsed(path))
  const kinds = [...new Set(paths.map(kindOf)), 'ts', 'view'].filter((kind) =>
    paths.some((one) => kindOf(one) === kind),
  )
  const originals = new Map()

  function edit() {
    const isUndoing = originals.size > 0 && pick([true, false, false])
    const kind = pick(kinds)
    const path = pick(isUndoing ? [...originals.keys()] : paths.filter((one) => kindOf(one) === kind))
    const file = join(dir, path)
    if (isUndoing || !existsSync(file)) {
      writeFileSync(file, originals.get(path), 'latin1')
      originals.delete(path)
      return `undoing ${path}`
    }
    const text = readFileSync(file, 'latin1')
    const at = (pattern, change) => {
      const match = pick([...text.matchAll(pattern)])
      return match && text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length)
    }
    const [name, change] = pick(Object.entries({ ...editsByKind[kind], ...everywhere }))
    const changed = change({ text, at, pick })
    if (changed === undefined) return edit()
    if (!originals.has(path)) originals.set(path, text)
    if (changed === null) rmSync(file)
    else writeFileSync(file, changed, 'latin1')
    return `${name} in ${path}`
  }

  for (let step = 0; step < steps; step++) {
    const names = pick([[1], [1], [1], [1, 2, 3]]).map(edit)
    const started = performance.now()
    live.refresh()
    const warm = await live.compiler.compile({ isDev })
    onStep({ names, warm, time: performance.now() - started })
    await assertAsCold(warm, live.compiler.files.layout, isDev, `step ${step} of seed ${seed}: ${names.join(', ')}`)
  }
}
