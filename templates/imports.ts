import { isIdentifier, quote } from './code.js'

export interface Binding {
  readonly localName: string
  typeOnly: boolean
}

/** What a module takes from one other. */
export interface Source {
  /** A package name, or `./path` from the project's root. */
  readonly from: string
  readonly specifier: string
  /** By the exported name. */
  readonly bindings: Map<string, Binding>
}

/** `folder` is from the project's root, and only the target may lie outside that. */
export function specifierOf(folder: string, from: string): string {
  if (!from.startsWith('./')) return from
  const target = from.slice(2).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
  let [shared, ups] = [`${folder}/`, '']
  while (!target.startsWith(shared)) {
    shared = shared.slice(0, shared.lastIndexOf('/', shared.length - 2) + 1)
    ups += '../'
  }
  return (ups || './') + target.slice(shared.length)
}

/** Packages come first. */
export function inOrder(sources: Iterable<Source>): Source[] {
  const isPath = ({ specifier }: Source): number => Number(specifier.startsWith('.'))
  return [...sources].sort((a, b) => isPath(a) - isPath(b) || (a.specifier < b.specifier ? -1 : 1))
}

export function printImport({ specifier, bindings }: Pick<Source, 'specifier' | 'bindings'>): string {
  const names = [...bindings.keys()].sort()
  const allTypes = names.every((name) => bindings.get(name)?.typeOnly)
  const items = names.map((name) => {
    const { localName, typeOnly } = bindings.get(name) as Binding
    const item = name === localName ? name : `${isIdentifier(name) ? name : quote(name)} as ${localName}`
    return typeOnly && !allTypes ? `type ${item}` : item
  })
  const oneLine = `{ ${items.join(', ')} }`
  const clause = oneLine.length > 90 ? `{\n  ${items.join(',\n  ')},\n}` : oneLine
  return `import ${allTypes ? 'type ' : ''}${clause} from ${quote(specifier)}`
}
