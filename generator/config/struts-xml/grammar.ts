import {
  attributeRequired,
  unexpectedAttribute,
  unexpectedElement,
  unexpectedText,
} from '../../diagnostics/catalogue/config.js'
import type { Report } from '../../diagnostics/diagnostic.js'
import type { XmlElement } from '../xml.js'

interface Rule {
  readonly required?: readonly string[]
  readonly optional?: readonly string[]
  readonly children?: readonly string[]
  readonly hasText?: boolean
}

const roots = ['struts', 'xwork']
const root: Rule = {
  optional: ['order'],
  children: ['package', 'include', 'bean', 'constant', 'bean-selection', 'unknown-handler-stack'],
}

/** All the DTDs from XWork 1.0 to Struts 6.5 as one, because applications mix them. The order of children is free. */
const grammar: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    struts: root,
    xwork: root,
    include: { required: ['file'] },
    constant: { required: ['name', 'value'] },
    bean: { required: ['class'], optional: ['type', 'name', 'scope', 'static', 'optional'] },
    'bean-selection': { optional: ['name', 'class'] },
    'unknown-handler-stack': { children: ['unknown-handler-ref'] },
    'unknown-handler-ref': { required: ['name'] },
    package: {
      required: ['name'],
      optional: ['extends', 'namespace', 'abstract', 'final', 'strict-method-invocation', 'externalReferenceResolver'],
      children: [
        ...['result-types', 'interceptors', 'default-interceptor-ref', 'default-action-ref', 'default-class-ref'],
        ...['global-results', 'global-allowed-methods', 'global-exception-mappings', 'action'],
      ],
    },
    'result-types': { children: ['result-type'] },
    'result-type': { required: ['name', 'class'], optional: ['default'], children: ['param'] },
    interceptors: { children: ['interceptor', 'interceptor-stack'] },
    interceptor: { required: ['name', 'class'], children: ['param'] },
    'interceptor-stack': { required: ['name'], children: ['interceptor-ref'] },
    'interceptor-ref': { required: ['name'], children: ['param'] },
    'default-interceptor-ref': { required: ['name'], children: ['param'] },
    'default-action-ref': { required: ['name'] },
    'default-class-ref': { required: ['class'] },
    'global-results': { children: ['result'] },
    'global-allowed-methods': { hasText: true },
    'global-exception-mappings': { children: ['exception-mapping'] },
    action: {
      required: ['name'],
      optional: ['class', 'method', 'converter'],
      children: ['param', 'result', 'interceptor-ref', 'exception-mapping', 'allowed-methods', 'external-ref'],
    },
    param: { required: ['name'], hasText: true },
    result: { optional: ['name', 'type'], children: ['param'], hasText: true },
    'exception-mapping': { required: ['exception', 'result'], optional: ['name'], children: ['param'], hasText: true },
    'allowed-methods': { hasText: true },
    'external-ref': { required: ['name'], optional: ['required'], hasText: true },
  }),
)

/** Reports what does not fit the grammar, and gives the tree without the elements that cannot be used. */
export function conform(element: XmlElement, report: Report, parent?: string): XmlElement | undefined {
  const { name, attributes, position } = element
  const allowed = parent === undefined ? roots : (grammar.get(parent)?.children ?? [])
  if (!allowed.includes(name)) {
    report(unexpectedElement(position, name, parent, allowed))
    return undefined
  }
  const { required = [], optional = [], hasText } = grammar.get(name) ?? {}
  for (const [attribute, value] of attributes) {
    if (required.includes(attribute) || optional.includes(attribute) || /^(xmlns|xsi)\b/.test(attribute)) continue
    report(unexpectedAttribute(value.position, attribute, name, [...required, ...optional]))
  }
  if (!hasText && element.text.text !== '') report(unexpectedText(element.text.position, name))
  const missing = required.filter((attribute) => !attributes.has(attribute))
  for (const attribute of missing) report(attributeRequired(position, attribute, name))
  const children = element.children.flatMap((child) => conform(child, report, name) ?? [])
  return missing.length > 0 ? undefined : { ...element, children }
}
