import { reservedWords } from './reserved-words.js'
import { isUnused } from './unused-parameters.js'

/**
 * Generated source as data. The `code` tag quotes every string put into it, so text from a user's files can only
 * become a string literal. Imports and declarations travel inside the fragments that use them: `printModules`
 * writes out exactly those that are reached.
 */
export interface Code {
  readonly parts: readonly Part[]
  /** Whether the function around this fragment has to be `async`. */
  readonly awaits: boolean
}

export type Part = Syntax | Verbatim | Nested | Import | Declaration

interface Syntax {
  readonly kind: 'syntax'
  readonly text: string
  /** Free identifiers in the text, which no imported or declared name may shadow. */
  readonly names: readonly string[]
}
interface Verbatim {
  readonly kind: 'verbatim'
  readonly text: string
  /** Set on the `key: ` before a reference, which is printed as shorthand if the reference gets that name. */
  readonly key?: string
}
interface Nested {
  readonly kind: 'nested'
  readonly code: Code
  readonly indent: string
}
export interface Import {
  readonly kind: 'import'
  /** A package name, or `./path` from the project's root. */
  readonly from: string
  readonly name: string
  readonly localName: string
  readonly typeOnly: boolean
}
export interface Declaration {
  readonly kind: 'declaration'
  /** Relative to the generated folder. */
  readonly file: string
  readonly name: string
  readonly typeOnly: boolean
  readonly comment: string | undefined
  body(): Code
}

export type Literal = string | number | bigint | boolean | null | undefined | RegExp

export const nothing: Code = { parts: [], awaits: false }

const single = (part: Part): Code => ({ parts: [part], awaits: false })
const verbatim = (text: string): Code => single({ kind: 'verbatim', text })
const syntax = (text: string): Syntax => ({
  kind: 'syntax',
  text,
  names: text.match(/(?<![\w$]|[^.]\.|^\.)[A-Za-z_$][\w$]*/g) ?? [],
})

export function isCode(value: unknown): value is Code {
  return typeof value === 'object' && typeof (value as Partial<Code> | null)?.awaits === 'boolean'
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
}

const escapes: Readonly<Record<string, string>> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const escapeCharacter = (character: string): string =>
  escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

const plainText = /^[ -&(-[\]-~]*$/

/** The one way from text to source. */
export function quote(text: string): string {
  if (plainText.test(text)) return `'${text}'`
  return `'${text.replace(/[\\'\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufeff]/gu, escapeCharacter)}'`
}

function spelt(value: Literal): string {
  if (typeof value === 'string') return quote(value)
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

export const literal = (value: Code | Literal): Code => (isCode(value) ? value : verbatim(spelt(value)))

interface Hole {
  readonly index: number
  readonly indent: string
}

interface Template {
  /** Copied for each use, with the holes filled: a build makes a million fragments, and a copy has no room to spare. */
  readonly parts: readonly Part[]
  readonly holes: readonly Hole[]
}
const templates = new WeakMap<TemplateStringsArray, Template>()

function dedent(strings: TemplateStringsArray): Template {
  const margin = /^\n( *)/.exec(strings[0] ?? '')?.[1]
  const texts = strings.map((text, index) => {
    if (margin === undefined) return text
    const flush = text.replaceAll(`\n${margin}`, '\n')
    const opened = index === 0 ? flush.slice(1) : flush
    return index === strings.length - 1 ? opened.replace(/\n *$/, '') : opened
  })
  const parts: Part[] = []
  let indent = ''
  const holes = texts.flatMap((text, number) => {
    if (text) parts.push(syntax(text))
    if (number === texts.length - 1) return []
    indent = /\n( *)[^\n]*$/.exec(text)?.[1] ?? indent
    return { index: parts.push({ kind: 'nested', code: nothing, indent }) - 1, indent }
  })
  return { parts, holes }
}

/**
 * A fragment of source. A template that opens with a line break is dedented; lines left empty are dropped.
 * @example code`${member(target, field)} = ${'any text'}`
 */
export function code(strings: TemplateStringsArray, ...values: readonly (Code | Literal)[]): Code {
  let template = templates.get(strings)
  if (!template) {
    template = dedent(strings)
    templates.set(strings, template)
  }
  if (values.length === 0) return { parts: template.parts, awaits: false }
  const parts = template.parts.slice()
  let awaits = false
  for (let number = 0; number < values.length; number++) {
    const { index, indent } = template.holes[number] as Hole
    const value = values[number]
    if (isCode(value)) {
      awaits ||= value.awaits
      parts[index] = { kind: 'nested', code: value, indent }
    } else parts[index] = { kind: 'verbatim', text: spelt(value) }
  }
  return { parts, awaits }
}

type Optional = Code | false | undefined

export function join(fragments: readonly Optional[], separator: Code): Code {
  const present = fragments.filter(isPresent)
  const between: Part = separator.parts.length === 1 ? (separator.parts[0] as Part) : nested(separator)
  const parts = new Array<Part>(Math.max(present.length * 2 - 1, 0)).fill(between)
  for (let index = 0; index < present.length; index++) parts[index * 2] = nested(present[index] as Code)
  return { parts, awaits: present.some(doesAwait) }
}

const nested = (fragment: Code): Nested => ({ kind: 'nested', code: fragment, indent: '' })
const doesAwait = (fragment: Code): boolean => fragment.awaits
const isPresent = (fragment: Optional): fragment is Code => Boolean(fragment) && !isEmpty(fragment as Code)

const isEmptyPart = (part: Part): boolean => part.kind === 'nested' && isEmpty(part.code)

export function isEmpty(fragment: Code): boolean {
  return fragment.parts.every(isEmptyPart)
}

const lineBreak = single(syntax('\n'))
const comma = single(syntax(', '))

/** Statements, one to a line. There are no semicolons, so none may start with `(`, `[` or a backtick. */
export const lines = (statements: readonly Optional[]): Code => join(statements, lineBreak)

/** `a, b, c` */
export const list = (items: readonly (Code | Literal)[]): Code => join(items.map(literal), comma)

const oneEachLine = (items: readonly (Code | Literal)[]): Code => lines(items.map((item) => code`${item},`))

/** `[a, b]`; a long one takes a line for each item. */
export function array(items: readonly (Code | Literal)[], layout?: 'tall'): Code {
  if (items.length === 0 || (items.length <= 4 && !layout)) return code`[${list(items)}]`
  return code`
    [
      ${oneEachLine(items)}
    ]
  `
}

/** `{ a: 1 }`, without the entries that are `undefined`; a long one takes a line for each. */
export function object(entries: Readonly<Record<string, Code | Literal>>, layout?: 'tall'): Code {
  const fields = Object.entries(entries)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => field(name, literal(value)))
  if (fields.length === 0) return code`{}`
  if (fields.length <= 4 && !layout) return code`{ ${list(fields)} }`
  return code`
    {
      ${oneEachLine(fields)}
    }
  `
}

function field(name: string, value: Code): Code {
  const [part] = value.parts
  const isReference = value.parts.length === 1 && (part?.kind === 'import' || part?.kind === 'declaration')
  if (!isReference || !isIdentifier(name) || name === '__proto__') return code`${key(name)}: ${value}`
  return code`${single({ kind: 'verbatim', text: `${name}: `, key: name })}${value}`
}

/** A key in an object literal or type. A bare `__proto__` would set the prototype. */
export function key(name: string): Code {
  if (name === '__proto__') return code`[${name}]`
  return isIdentifier(name) ? verbatim(name) : literal(name)
}

/** `target.name`, `target?.name` or `target['odd name']`. */
export function member(target: Code, name: string, optional = false): Code {
  if (isIdentifier(name)) return optional ? code`${target}?.${verbatim(name)}` : code`${target}.${verbatim(name)}`
  return optional ? code`${target}?.[${name}]` : code`${target}[${name}]`
}

/** The nearest legal identifier: `order-list` gives `orderList`. Different texts may give the same one. */
export function toIdentifier(text: string): string {
  if (/^[A-Za-z]\w*$/.test(text) && !reservedWords.has(text)) return text
  const words = text.split(/[^\p{ID_Continue}$]+/u).filter(Boolean)
  const name = words.map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join('')
  if (!isIdentifier(name)) return `_${name}`
  return reservedWords.has(name) ? `${name}_` : name
}

/** A local variable. The caller keeps its locals apart; imports and declarations give way to them. */
export function local(name: string): Code {
  const text = toIdentifier(name)
  return single({ kind: 'syntax', text, names: [text] })
}

const toOneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]+/gu, ' ')

/** A line comment. Text cannot end it, or turn it into a directive for the compiler. */
export function commentText(text: string): string {
  return `// ${toOneLine(text).replace(/^[\s/@#!]+/, '')}`.trimEnd()
}

export const comment = (text: string): Code => verbatim(commentText(text))

/** `await value`. Bracket it before reading a member. */
export const awaited = (value: Code): Code => ({ ...code`await ${value}`, awaits: true })

export const awaitedIf = (isAsync: boolean, value: Code): Code => (isAsync ? awaited(value) : value)

/** The fragment with `value` wherever `placeholder` was put into it. */
export function substituted(fragment: Code, placeholder: Code, value: Code): Code {
  if (fragment.parts === placeholder.parts) return value
  const inner = (part: Part): Part =>
    part.kind === 'nested' ? { ...part, code: substituted(part.code, placeholder, value) } : part
  const parts = fragment.parts.map(inner)
  const isUntouched = parts.every(
    (part, index) => part.kind !== 'nested' || part.code === (fragment.parts[index] as Nested).code,
  )
  return isUntouched ? fragment : { parts, awaits: fragment.awaits }
}

/** Marks a fragment that is a whole function, whose `await`s are its own. */
export const enclosed = (fragment: Code): Code => ({ parts: fragment.parts, awaits: false })

export interface ImportOptions {
  readonly typeOnly?: boolean
  readonly localName?: string
}

/** An export of a package, or of `./path` from the project's root (with its source extension). */
export function imported(from: string, name: string, { typeOnly = false, localName = name }: ImportOptions = {}): Code {
  return single({ kind: 'import', from, name, localName, typeOnly })
}

/** Each name is asked for thousands of times. */
function runtimeImports(options: ImportOptions): (name: string) => Code {
  const known = new Map<string, Code>()
  return (name) => {
    const reference = known.get(name) ?? imported('gusset/internal', name, options)
    known.set(name, reference)
    return reference
  }
}

export const runtime = runtimeImports({})
export const runtimeType = runtimeImports({ typeOnly: true })

export interface Placement {
  readonly file: string
  /** Wanted, not promised: it is made legal, and numbered if taken. */
  readonly name: string
  readonly comment?: string | undefined
  /** For an interface or a type alias. */
  readonly typeOnly?: boolean
}

/**
 * A top-level declaration; the fragment returned is its name. The body is asked for once, and only if the name is
 * reached, so declarations may refer to themselves and to each other.
 * @example declaration({ file: 'limits.ts', name: 'limit' }, (name) => code`const ${name} = ${10}`)
 */
export function declaration(placement: Placement, build: (name: Code) => Code): Code {
  let body: Code | undefined
  return openDeclaration(placement, (name) => (body ??= build(name)))
}

/** The same, with a body that is asked for each time that it is printed. */
export function openDeclaration(placement: Placement, build: (name: Code) => Code): Code {
  const name: Code = single({
    kind: 'declaration',
    file: placement.file,
    name: toIdentifier(placement.name),
    typeOnly: placement.typeOnly ?? false,
    comment: placement.comment,
    body: () => build(name),
  })
  return name
}

export interface FunctionShape {
  readonly parameters: readonly Code[]
  /** Without the `Promise`, which is added if the body awaits. */
  readonly returns: Code
  readonly body: Code
}

export function functionSource(name: Code, { parameters, returns, body }: FunctionShape): Code {
  const signature = list(parameters.map((parameter) => (isUnused(parameter, body) ? code`_${parameter}` : parameter)))
  const head = body.awaits
    ? code`async function ${name}(${signature}): Promise<${returns}>`
    : code`function ${name}(${signature}): ${returns}`
  return enclosed(code`
    ${head} {
      ${body}
    }
  `)
}
