import { array, type Code, code, join, literal, runtime } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { beanNotPorted, invalidBean } from '../diagnostics/catalogue/beans.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { convertText } from '../link/convert-text.js'
import type { Needs, Slot, Supply } from './needs.js'
import { registryOf } from './registry.js'

/** Text as the slot's type has it. Nothing if it cannot be one. */
export function supplyText(needs: Needs, written: Located, { type }: Slot): Supply | undefined {
  const { text, position } = written
  if (/#\{.*\}/s.test(text)) return needs.fail(beanNotPorted(position, `The Spring expression "${text}"`))
  const [first] = splitPlaceholders(text).filter((piece) => typeof piece !== 'string')
  if (!first) {
    const value = constant(needs, written, type)
    return value && (() => value)
  }
  const value = converted(new Expansion(needs, written).of(text, []), text, type)
  return value && ((site) => site.setting(first.name, value, type.spelling))
}

function constant({ build }: Needs, { text, position }: Located, type: TypeFact): Code | undefined {
  if (type.kind === 'string' || type.kind === 'unknown') return literal(text)
  if (type.kind === 'function') return build.classes.find({ text: text.trim(), position })?.reference
  if (isUrl(type)) return URL.canParse(text) ? code`new URL(${text})` : undefined
  const isDigit = type.kind === 'boolean' && /^[01]$/.test(text)
  return isDigit ? literal(text === '1') : convertText(text.trim(), type)
}

const isUrl = (type: TypeFact): boolean =>
  type.kind === 'object' && type.shape.origin === 'platform' && type.shape.name === 'URL'

/** Converts, at start, the string that `text` gives. */
function converted(text: Code, written: string, type: TypeFact): Code | undefined {
  switch (type.kind) {
    case 'string':
    case 'decimal':
    case 'unknown':
      return text
    case 'number':
      return code`${runtime('asNumber')}(${text}, ${written}, ${type.width})`
    case 'bigint':
      return code`BigInt(${text})`
    case 'boolean':
      return code`${runtime('asFlag')}(${text}, ${written})`
    case 'enum': {
      const members = array(type.members.map((member) => array([member.name, member.code])))
      return code`${runtime('asOneOf')}(${text}, ${written}, ${members})`
    }
    case 'array':
    case 'iterable':
    case 'set': {
      const item = converted(code`item`, written, type.element)
      const split = code`${runtime('splitCommas')}(${text})`
      const items = type.element.kind === 'string' ? split : code`${split}.map((item) => ${item})`
      return item && (type.kind === 'set' ? code`new Set(${items})` : items)
    }
    case 'union':
      return type.options.some(({ kind }) => kind === 'string') ? text : undefined
    default:
      return isUrl(type) ? code`new URL(${text})` : undefined
  }
}

interface Placeholder {
  readonly name: string
  readonly fallback: string | undefined
}

/** `${name}` and `${name:default}`, whose default may hold others. One that is never closed is text. */
function splitPlaceholders(text: string): (string | Placeholder)[] {
  const pieces: (string | Placeholder)[] = []
  let [taken, opened, depth] = [0, 0, 0]
  for (const { 0: token, index } of text.matchAll(/\$?\{|\}/g)) {
    if (depth === 0 && token !== '${') continue
    if (depth === 0) opened = index
    depth += token === '}' ? -1 : 1
    if (depth > 0) continue
    const [name = '', ...rest] = text.slice(opened + 2, index).split(':')
    pieces.push(text.slice(taken, opened), {
      name: name.trim(),
      fallback: rest.length > 0 ? rest.join(':') : undefined,
    })
    taken = index + 1
  }
  return [...pieces, text.slice(taken)].filter((piece) => piece !== '')
}

/** Values that name others twice over grow without bound. */
const mostPlaceholders = 200

/** Compiles one text: for each placeholder the environment, else the properties files, else its default. */
class Expansion {
  #count = 0

  constructor(
    private readonly needs: Needs,
    private readonly written: Located,
  ) {}

  of(text: string, open: readonly string[]): Code {
    const pieces = splitPlaceholders(text)
    const parts = pieces.map((piece) =>
      typeof piece === 'string' ? literal(piece) : this.#one(piece, open, pieces.length > 1),
    )
    return parts.length > 0 ? join(parts, code` + `) : literal('')
  }

  #one({ name, fallback }: Placeholder, open: readonly string[], isOperand: boolean): Code {
    const { build } = this.needs
    if (name.includes('${')) return this.#refuse('The name of a placeholder cannot hold another.')
    if (open.includes(name))
      return this.#refuse(`The placeholder \${${name}} is defined by itself: ${[...open, name].join(' -> ')}.`)
    if (++this.#count > mostPlaceholders)
      return this.#refuse(`This value takes more than ${mostPlaceholders} placeholders.`)
    const known = registryOf(build).placeholders.get(name)?.text ?? build.config.constants.text(name)
    const text = known ?? fallback
    if (text === undefined) return code`${runtime('requiredPlaceholder')}(${name})`
    const value = code`${runtime('environmentValue')}(${name}) ?? ${this.of(text, known === undefined ? open : [...open, name])}`
    return isOperand ? code`(${value})` : value
  }

  #refuse(message: string): Code {
    this.needs.fail(invalidBean(this.written.position, message, 'Write the value out.'))
    return literal('')
  }
}
