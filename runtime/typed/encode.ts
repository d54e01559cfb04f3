// This folder runs in browsers too, so it imports nothing from Node or from the rest of the runtime.

export type Entry = [name: string, value: string | Blob]

/** Fills a route's `{variables}`, and spells the other params as a form would: `a.b`, `a[0].b`, `m['k']`. */
export function encodeCall(route: string, params: object): { path: string; entries: Entry[] } {
  const rest = new Map<string, unknown>(Object.entries(params))
  const pieces = route.split(/\{([^{}]+)\}/).map((piece, index) => {
    if (index % 2 === 0) return encodeURI(piece).replace(/[?#;]/g, encodeURIComponent)
    const text = toText(rest.get(piece))
    // Such a segment would lead to another route.
    if (/^\.{0,2}$|[/\\]/.test(text)) throw new TypeError(`"${text}" cannot stand for {${piece}} in ${route}.`)
    rest.delete(piece)
    return encodeURIComponent(text)
  })
  const entries: Entry[] = []
  for (const [name, value] of rest) flatten(name, value, entries)
  return { path: pieces.join(''), entries }
}

const isLeaf = (value: unknown): boolean =>
  typeof value !== 'object' || !value || value instanceof Date || value instanceof Blob

function flatten(name: string, value: unknown, entries: Entry[]): void {
  if (value === undefined) return
  if (isLeaf(value)) entries.push([name, value instanceof Blob ? value : toText(value)])
  else if (Array.isArray(value) || value instanceof Set) {
    for (const [index, item] of [...value].entries()) flatten(isLeaf(item) ? name : `${name}[${index}]`, item, entries)
  } else {
    for (const [key, item] of value instanceof Map ? value : Object.entries(value as object)) {
      flatten(/^[a-z_]\w*$/i.test(key) ? `${name}.${key}` : `${name}['${key}']`, item, entries)
    }
  }
}

function toText(value: unknown): string {
  // 1.234 is a thousand and more in German; 1.2340 is not.
  if (typeof value === 'number') return `${value}`.replace(/\.\d{3}$/, '$&0')
  if (!(value instanceof Date)) return `${value ?? ''}`
  // The caller's own clock and zone: exact for an instant, and the day that was meant for a calendar date.
  const east = -value.getTimezoneOffset()
  const clock = (time: number): string => new Date(time).toISOString()
  return (
    clock(+value + east * 60_000).slice(0, -1) + (east < 0 ? '-' : '+') + clock(Math.abs(east) * 60_000).slice(11, 16)
  )
}

export function toForm(entries: readonly Entry[]): URLSearchParams | FormData {
  if (entries.every(([, value]) => typeof value === 'string')) return new URLSearchParams(entries as [string, string][])
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}
