import type { Position } from '../../../diagnostics/diagnostic.js'
import { suggestion } from '../../../diagnostics/suggest.js'
import { type Cursor, snakeCase, TemplateFault } from './cursor.js'
import type { Argument, Block, Element, Operator, Parameter, Reach, Term } from './tree.js'

/** The inside of a start tag, after its name. */
export interface Head {
  readonly cursor: Cursor
  readonly position: Position
  term(): Term
  atEnd(): boolean
}

/** The part of a body that follows a divider such as `#else`. */
export interface Section {
  readonly name: string
  readonly tests: readonly Term[]
  readonly body: Block
}

/** What a start tag means for the tree. */
export type Directive =
  | { readonly role: 'leaf'; readonly elements: Block }
  | { readonly role: 'divider'; readonly tests: readonly Term[] }
  | { readonly role: 'header'; readonly options: readonly Argument[] }
  | {
      readonly role: 'parent'
      readonly dividers: readonly string[]
      build(body: Block, sections: readonly Section[]): Element
    }

const leaf = (...elements: Block): Directive => ({ role: 'leaf', elements })
const divider = (tests: readonly Term[] = []): Directive => ({ role: 'divider', tests })
const parent = (build: (body: Block, sections: readonly Section[]) => Element, ...dividers: string[]): Directive => ({
  role: 'parent',
  dividers,
  build,
})

const readers = new Map<string, (head: Head) => Directive>(
  Object.entries({
    if: ({ term, position }) => {
      const test = term()
      const build = (body: Block, sections: readonly Section[]): Element => {
        const others = sections.map(({ tests, body }) => ({ test: tests[0], body }))
        return { kind: 'if', branches: [{ test, body }, ...others], position }
      }
      return parent(build, 'elseif', 'else')
    },
    elseif: ({ term }) => divider([term()]),
    else: () => divider(),
    list: ({ cursor, term, position }) => {
      const source = term()
      const names = cursor.take(/as\b/y) ? readNames(cursor) : []
      return parent(
        (body, [rest]) => ({ kind: 'list', source, names, body, otherwise: rest?.body ?? [], position }),
        'else',
      )
    },
    items: ({ cursor, position }) => {
      cursor.expect('as')
      const names = readNames(cursor)
      return parent((body) => ({ kind: 'items', names, body, position }))
    },
    switch: ({ term, position }) => {
      const value = term()
      return parent((_, sections) => switchAsIf(value, sections, position), 'case', 'on', 'default')
    },
    case: ({ term }) => divider([term()]),
    on: (head) => divider(readTerms(head)),
    default: () => divider(),
    sep: ({ position }) => parent((body) => ({ kind: 'sep', body, position })),
    break: ({ position }) => leaf({ kind: 'break', position }),
    continue: ({ position }) => leaf({ kind: 'continue', position }),
    assign: (head) => readAssignments('assign', head),
    local: (head) => readAssignments('local', head),
    global: (head) => readAssignments('global', head),
    include: (head) => leaf({ kind: 'include', path: head.term(), options: readNamed(head), position: head.position }),
    import: ({ cursor, term, position }) => {
      const path = term()
      cursor.expect('as')
      return leaf({ kind: 'import', path, name: cursor.name(), position })
    },
    macro: (head) => readDefinition('macro', head),
    function: (head) => readDefinition('function', head),
    nested: (head) => leaf({ kind: 'nested', values: readTerms(head), position: head.position }),
    return: ({ term, atEnd, position }) => leaf({ kind: 'return', value: atEnd() ? undefined : term(), position }),
    setting: ({ cursor, term, position }) => {
      const name = snakeCase(cursor.name())
      cursor.expect('=')
      return leaf({ kind: 'setting', name, value: term(), position })
    },
    attempt: ({ position }) =>
      parent((body, [rest]) => ({ kind: 'attempt', body, recovery: rest?.body ?? [], position }), 'recover'),
    recover: () => divider(),
    compress: ({ position }) => parent((body) => ({ kind: 'compress', body, position })),
    autoesc: (head) => escaping(true, head),
    noautoesc: (head) => escaping(false, head),
    noescape: (head) => escaping(false, head),
    escape: (head) => {
      head.cursor.name()
      head.cursor.expect('as')
      const rule = head.term()
      if (rule.kind === 'builtIn' && ['html', 'xhtml', 'xml'].includes(rule.name)) return escaping(true, head)
      throw new TemplateFault(head.position, '#escape with anything but ?html or ?xml', 'unsupported')
    },
    ftl: (head) => ({ role: 'header', options: readNamed(head) }),
    t: () => leaf(),
    lt: () => leaf(),
    rt: () => leaf(),
    nt: () => leaf(),
    flush: () => leaf(),
  } satisfies Record<string, (head: Head) => Directive>),
)

const unsupported = ['visit', 'recurse', 'fallback', 'stop', 'outputformat', 'transform', 'call', 'foreach']

export function readDirective(name: string, head: Head): Directive {
  const read = readers.get(name)
  if (read) return read(head)
  if (unsupported.includes(name)) throw new TemplateFault(head.position, `#${name}`, 'unsupported')
  throw new TemplateFault(
    head.position,
    `There is no directive #${name}. ${suggestion(name, readers.keys(), '')}`.trim(),
  )
}

export function readCall(name: string, head: Head): Directive {
  const { cursor, position } = head
  if (!name) cursor.expected('the name of a macro')
  if (cursor.match(/\?/y)) throw new TemplateFault(position, 'Calling the result of a built-in', 'unsupported')
  const named = cursor.sees(/[\p{L}\p{N}_$@\\:.-]+\s*=(?!=)/uy) ? readNamed(head) : []
  const positional = readTerms(head)
  const loopNames = cursor.take(';') ? readNames(cursor) : []
  return parent((body) => ({ kind: 'call', name, named, positional, loopNames, body, position }))
}

const escaping = (escapes: boolean, { position }: Head): Directive =>
  parent((body) => ({ kind: 'escaping', escapes, body, position }))

function readNames(cursor: Cursor): string[] {
  const names = [cursor.name()]
  while (cursor.take(',')) names.push(cursor.name())
  return names
}

function readTerms({ cursor, term, atEnd }: Head): Term[] {
  const terms: Term[] = []
  while (!atEnd() && !cursor.sees(';')) {
    terms.push(term())
    cursor.take(',')
  }
  return terms
}

function readNamed({ cursor, term, atEnd }: Head): Argument[] {
  const named: Argument[] = []
  while (!atEnd() && !cursor.sees(';')) {
    const position = cursor.next()
    const text = cursor.take(/[a-z]+(?:-\w+)+/y) ?? cursor.name()
    cursor.expect('=')
    named.push({ name: { text, position }, value: term() })
    cursor.take(',')
  }
  return named
}

function readAssignments(reach: Reach, { cursor, term, atEnd, position }: Head): Directive {
  const elements: Element[] = []
  do {
    if (cursor.sees(/in\s/y)) throw new TemplateFault(cursor.next(), 'Assigning in another namespace', 'unsupported')
    const name = cursor.take(/"\w+"|'\w+'/y)?.slice(1, -1) ?? cursor.name()
    if (elements.length === 0 && atEnd()) return parent((body) => ({ kind: 'capture', reach, name, body, position }))
    const sign = cursor.take(/\+\+|--|[-+*/%]?=/y) ?? cursor.expected('"="')
    const right: Term = sign.endsWith('=') ? term() : { kind: 'literal', value: 1, position }
    const left: Term = { kind: 'name', name, position }
    const value: Term = sign === '=' ? right : { kind: 'binary', operator: sign[0] as Operator, left, right, position }
    elements.push({ kind: 'assign', reach, name, value, position })
    cursor.take(',')
  } while (!atEnd())
  return leaf(...elements)
}

function readDefinition(kind: 'macro' | 'function', { cursor, term, atEnd, position }: Head): Directive {
  const name = cursor.name()
  const parameters: Parameter[] = []
  let rest: string | undefined
  cursor.take('(')
  while (!cursor.take(')') && !atEnd()) {
    const parameter = cursor.name()
    if (cursor.take('...')) rest = parameter
    else parameters.push({ name: parameter, fallback: cursor.take('=') ? term() : undefined })
    cursor.take(',')
  }
  return parent((body) => ({ kind, name, parameters, rest, body, position }))
}

/** A `#case` that does not end in `#break` runs on into the next, so its branch gets that one's body too. */
function switchAsIf(value: Term, sections: readonly Section[], position: Position): Element {
  let following: Block = []
  const branches = sections.toReversed().map(({ name, tests, body }) => {
    const end = body.findIndex((element) => element.kind === 'break')
    following =
      end >= 0
        ? body.slice(0, end)
        : name === 'on'
          ? body
          : [
              { kind: 'group', body, position },
              { kind: 'group', body: following, position },
            ]
    const matches = tests.map((right): Term => ({ kind: 'binary', operator: '==', left: value, right, position }))
    const either = (left: Term, right: Term): Term => ({ kind: 'binary', operator: '||', left, right, position })
    return { test: matches.length > 0 ? matches.reduce(either) : undefined, body: following }
  })
  branches.reverse()
  const ordered = [...branches.filter(({ test }) => test), ...branches.filter(({ test }) => !test)]
  return { kind: 'switch', branches: ordered, position }
}
