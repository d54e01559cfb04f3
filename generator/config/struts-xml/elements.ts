import { duplicateDefinition, invalidFlagAttribute } from '../../diagnostics/catalogue/config.js'
import type { Located, Report } from '../../diagnostics/diagnostic.js'
import { noParams } from '../declarations.js'
import { trimmed } from '../lists.js'
import type { Params } from '../model.js'
import type { XmlElement } from '../xml.js'

/** The elements at the end of a path of names. */
export function select(element: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  )
}

/** An attribute that the grammar has made sure of, trimmed. */
export function required(element: XmlElement, name: string): Located {
  return trimmed(element.attributes.get(name) ?? { text: '', position: element.position })
}

/** An empty attribute, such as `class=""`, counts as absent. */
export function optional(element: XmlElement, name: string): Located | undefined {
  return unlessEmpty(required(element, name))
}

export function unlessEmpty(value: Located): Located | undefined {
  return value.text === '' ? undefined : value
}

export function flag(element: XmlElement, name: string, report: Report): boolean | undefined {
  const value = optional(element, name)
  if (!value) return undefined
  if (!/^(true|false)$/i.test(value.text)) report(invalidFlagAttribute(value.position, name, value.text))
  return value.text.toLowerCase() === 'true'
}

/** As in Struts, a param without text is not set. */
export function readParams(element: XmlElement, report: Report): Params {
  if (element.children.length === 0) return noParams
  const params = new Map<string, Located>()
  for (const param of select(element, 'param').filter(({ text }) => text.text !== '')) {
    const name = required(param, 'name').text
    const earlier = params.get(name)
    if (earlier) report(duplicateDefinition(param.position, `The param "${name}"`, earlier.position))
    params.set(name, param.text)
  }
  return params
}
