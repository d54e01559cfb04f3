import type { Params } from '../config/model.js'
import { parseXml, type XmlElement } from '../config/xml.js'
import { unreadableValidationFile } from '../diagnostics/catalogue/validation.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'
import { suggestion } from '../diagnostics/suggest.js'
import type { Parser } from '../project/files.js'

/** One `<validator>` or `<field-validator>`. */
export interface Rule {
  readonly type: Located
  /** None if the rule is about the object as a whole. */
  readonly field: Located | undefined
  /** Without `fieldName`. */
  readonly params: Params
  readonly shortCircuit: boolean
  readonly message: RuleMessage
  readonly position: Position
}

export interface RuleMessage {
  readonly key: Located | undefined
  /** The message itself, or the default for its key. Its spaces count: a visitor's message is a prefix. */
  readonly text: Located
  /** Expressions for `{0}`, `{1}` and so on. */
  readonly arguments: readonly Located[]
}

export interface ValidationFile {
  /** In the order that they run: those of `<validator>` first. */
  readonly rules: readonly Rule[]
  /** A file with a fault may have lost a rule, so no request may pass it. */
  readonly faults: readonly Diagnostic[]
}

/** All versions of the DTD have this shape, so the DOCTYPE is not looked at. */
const allowedChildren = new Map([
  ['validators', ['field', 'validator']],
  ['field', ['field-validator']],
  ['validator', ['param', 'message']],
  ['field-validator', ['param', 'message']],
  ['message', ['param']],
])

const requiredAttributes = new Map([
  ['field', 'name'],
  ['param', 'name'],
  ['validator', 'type'],
  ['field-validator', 'type'],
])

const named = (parent: XmlElement, name: string): XmlElement[] => parent.children.filter((child) => child.name === name)

export const parseValidationFile: Parser<ValidationFile> = (bytes, path, report, limits) => {
  const faults: Diagnostic[] = []
  // Struts starts in spite of a broken file, so what stops the build elsewhere is a warning here.
  const tolerate = (diagnostic: Diagnostic): void => {
    if (diagnostic.severity !== 'error') report(diagnostic)
    else faults.push(unreadableValidationFile(diagnostic, diagnostic.message, diagnostic.fix))
  }
  const root = parseXml(bytes, path, tolerate, limits)?.root
  if (root) faults.push(...faultsIn(root, ['validators']))
  if (!root || faults.length > 0) return { rules: [], faults }
  const plain = named(root, 'validator').map((element) => readRule(element, undefined))
  const ofFields = named(root, 'field').flatMap((field) =>
    field.children.map((element) => readRule(element, attribute(field, 'name'))),
  )
  return { rules: [...plain, ...ofFields], faults }
}

function faultsIn(element: XmlElement, allowed: readonly string[]): Diagnostic[] {
  const { name, position, children } = element
  if (!allowed.includes(name)) {
    const fix = allowed.length > 0 ? `Write <${allowed.join('> or <')}>.` : 'Put markup in a CDATA section.'
    return [unreadableValidationFile(position, `<${name}> does not belong here.`, suggestion(name, allowed, fix))]
  }
  const faults = children.flatMap((child) => faultsIn(child, allowedChildren.get(name) ?? []))
  const required = requiredAttributes.get(name)
  if (required && !attribute(element, required)) {
    faults.push(unreadableValidationFile(position, `<${name}> has no "${required}".`, 'Add the attribute.'))
  }
  if (required === 'type' && faults.length === 0 && named(element, 'message').length !== 1) {
    faults.push(unreadableValidationFile(position, `<${name}> needs one <message>.`, 'Give it exactly one.'))
  }
  return faults
}

/** Trimmed; none if it is empty. */
export function attribute(element: XmlElement, name: string): Located | undefined {
  const value = element.attributes.get(name)
  return value?.text.trim() ? { ...value, text: value.text.trim() } : undefined
}

function readParams(element: XmlElement): Map<string, Located> {
  return new Map(named(element, 'param').map((param) => [attribute(param, 'name')?.text ?? '', param.text]))
}

function readRule(element: XmlElement, enclosingField: Located | undefined): Rule {
  const params = readParams(element)
  const field = params.get('fieldName') ?? enclosingField
  params.delete('fieldName')
  return {
    type: attribute(element, 'type') as Located,
    field,
    params,
    shortCircuit: attribute(element, 'short-circuit')?.text.toLowerCase() === 'true',
    message: readMessage(named(element, 'message')[0] as XmlElement),
    position: element.position,
  }
}

function readMessage(element: XmlElement): RuleMessage {
  const params = readParams(element)
  const numbered = [...params].filter(([name]) => /^\d+$/.test(name)).sort(([a], [b]) => Number(a) - Number(b))
  // Line breaks around the text are layout, but spaces on its own line are meant.
  const text = element.untrimmedText.includes('\n') ? element.text.text : element.untrimmedText
  return {
    key: attribute(element, 'key'),
    text: params.get('defaultMessage') ?? { text, position: element.text.position },
    arguments: numbered.map(([, expression]) => expression),
  }
}
