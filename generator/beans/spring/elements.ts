import type { XmlElement } from '../../config/xml.js'
import type { Located } from '../../diagnostics/diagnostic.js'

/** What the elements around one have settled for it. */
export interface Surroundings {
  /** From a prefix to the last segment of its namespace: `beans`, `context`, `p`. */
  readonly schemas: ReadonlyMap<string, string>
  /** The `default-` attributes of `<beans>`, without that prefix. */
  readonly defaults: ReadonlyMap<string, Located>
}

export const outermost: Surroundings = { schemas: new Map([['', 'beans']]), defaults: new Map() }

export function within(element: XmlElement, outer: Surroundings): Surroundings {
  let { schemas, defaults } = outer
  for (const [name, value] of element.attributes) {
    const text = value.text.trim()
    if (/^xmlns(?::|$)/.test(name)) schemas = new Map(schemas).set(name.slice(6), text.split('/').at(-1) || 'beans')
    else if (name.startsWith('default-') && text !== 'default') {
      defaults = new Map(defaults).set(name.slice(8), { ...value, text })
    }
  }
  return { schemas, defaults }
}

/** A name with Spring's usual prefix, whichever the file uses: `bean`, `context:component-scan`, `p:name`. */
export function canonical(name: string, { schemas }: Surroundings): string {
  const colon = name.indexOf(':')
  const prefix = name.slice(0, Math.max(colon, 0))
  const schema = schemas.get(prefix) ?? prefix
  return schema === 'beans' ? name.slice(colon + 1) : `${schema}:${name.slice(colon + 1)}`
}

export const nameOf = (element: XmlElement, around: Surroundings): string =>
  canonical(element.name, within(element, around))

/** Trimmed; an empty one counts as absent. */
export function attribute(element: XmlElement, name: string): Located | undefined {
  const value = element.attributes.get(name)
  const text = value?.text.trim()
  return value && text ? { text, position: value.position } : undefined
}

export const isTrue = (value: Located | undefined): boolean => value?.text.toLowerCase() === 'true'

/** Spring separates names and locations by commas, semicolons and white space. */
export function splitNames(value: Located | undefined): Located[] {
  return value?.text.match(/[^\s,;]+/g)?.map((text) => ({ text, position: value.position })) ?? []
}
