import { type Code, code, comment, lines } from '../../../templates/code.js'
import { isNullable, readProperty, spell, unknownType } from '../../classes/types.js'
import { type Diagnostic, describePosition, type Position } from '../../diagnostics/diagnostic.js'
import { bare, constantOf } from '../../expressions/index.js'
import type { Scope, Value } from '../../expressions/scope.js'
import type { Build } from '../../link/build.js'
import type { Branch, Captured, Channel, Inclusion, Nesting, Page, Reach } from '../page.js'
import type { TagUse } from '../tags/tag.js'
import type { TagNode, ViewNode, ViewTree } from '../tree.js'
import { addBranches } from './branches.js'
import { escaped, type Manner, markupEscapersFor } from './escaping.js'
import type { RenderFunctions } from './functions.js'
import type { Inputs } from './inputs.js'
import { afterAlternatives, afterText, afterValue, inText, type Landing } from './landing.js'
import type { Locals } from './locals.js'
import { namesSetIn, renderNodes } from './nodes.js'
import { Output } from './output.js'
import { escapedValue } from './print.js'
import { type Site, withoutTypes } from './site.js'
import { Occurrence } from './tag-use.js'
import { cast, Variables } from './variables.js'
import { WatchedMap } from './watched-map.js'

interface Setting {
  readonly build: Build
  readonly view: ViewTree
  readonly site: Site
  readonly inputs: Inputs
  readonly locals: Locals
  readonly functions: RenderFunctions
}

/** Writes the body of one render function. */
export class PageWriter implements Page {
  readonly build: Build
  readonly path: string
  readonly file: string
  readonly variables: Variables
  landing: Landing
  fault: Diagnostic | undefined
  mayEnd = false
  depth = 0
  readonly #held = new Set<Value>()
  #output: Output
  #stack: readonly Value[]
  #channels: ReadonlyMap<Channel<unknown>, unknown> = new Map()

  constructor(private readonly setting: Setting) {
    const { build, view, site, inputs } = setting
    this.build = build
    this.path = view.path
    this.file = `views${view.path}.ts`
    this.landing = site.landing
    this.#stack = inputs.stack
    this.#output = new Output(this.local('out'))
    this.variables = new Variables(inputs, this.local('variables'), (name) => this.#beneathVariables(name))
  }

  get namespace(): string | undefined {
    return this.setting.inputs.namespace()
  }

  get scope(): Scope {
    const { inputs, site } = this.setting
    return {
      build: this.build,
      stack: this.#stack,
      action: inputs.stack[site.actionIndex],
      earlierActions: inputs.earlierActions(),
      assign: (name, value) => this.variables.assign(name, value),
      onFault: (fault) => this.fail(fault),
      variables: new WatchedMap(
        (name) => this.variables.get(name)?.value,
        () => this.variables.names(),
        () => inputs.dependOnVariableNames(),
      ),
    }
  }

  write(markup: string | Code): void {
    this.landing = typeof markup === 'string' ? afterText(this.landing, markup) : afterValue(this.landing)
    this.#output.write(markup)
  }

  writeGuarded(markup: string | Code): void {
    this.write(typeof markup === 'string' ? markup : escaped(markup, markupEscapersFor(this.landing)))
  }

  print(value: Value, manner?: Manner): void {
    this.write(constantOf(value) === null ? '' : escapedValue(this, value, manner))
  }

  statement(statement: Code): void {
    this.#output.statement(statement)
  }

  /** Under `gusset dev`, tells a stack trace which line of the view the next code is from. */
  locate(position: Position): void {
    if (this.build.isDev) this.#output.note(comment(describePosition(position)))
  }

  local(name: string): Code {
    return this.setting.locals.take(name)
  }

  hold(name: string, value: Value): Value {
    if (this.#held.has(value)) return value
    const constant = this.local(name)
    // An annotation would let the compiler narrow the constant to what it was given, which later code does not expect.
    const isUnion = isNullable(value.type) || ['boolean', 'enum', 'union'].includes(value.type.kind)
    if (isUnion && value.type.kind !== 'unknown')
      this.statement(code`const ${constant} = ${value.code} as ${spell(value.type)}`)
    else this.statement(code`const ${constant}: ${spell(value.type)} = ${bare(value)}`)
    const held = { code: constant, type: value.type }
    this.#held.add(held)
    return held
  }

  set(name: string, value: Value, reach: Reach = 'page'): void {
    this.statement(this.variables.set(name, reach === 'file' ? value : this.hold(name, value), reach))
  }

  end(): void {
    this.mayEnd = true
    this.statement(code`return undefined`)
  }

  render(nodes: readonly ViewNode[]): void {
    renderNodes(nodes, this)
  }

  use(node: TagNode): TagUse {
    return new Occurrence(node, this)
  }

  nest({ push, variables = {}, isPrivate, provide = [] }: Nesting, write: () => void): void {
    const stack = this.#stack
    const channels = this.#channels
    const before = this.variables.snapshot()
    if (push) this.#stack = [push, ...stack]
    this.#channels = new Map([...channels, ...provide])
    for (const [name, value] of Object.entries(variables))
      this.statement(this.variables.set(name, value, isPrivate ? 'page' : 'file'))
    write()
    for (const name of Object.keys(variables)) this.variables.restore(name, before)
    this.#stack = stack
    this.#channels = channels
  }

  choose(branches: readonly Branch[]): void {
    const start = this.landing
    const ends = branches.at(-1)?.test ? [start] : []
    const written = branches.map(({ test, write }) => {
      this.landing = start
      const branch = { test: test && (test() ?? code`false`), block: this.#block(write) }
      ends.push(this.landing)
      return branch
    })
    this.landing = afterAlternatives(start, ends)
    addBranches(this.#output, written)
  }

  branch(write: () => void): Code {
    const start = this.landing
    const block = this.#block(write)
    this.landing = afterAlternatives(start, [start, this.landing])
    return block.statements()
  }

  loop(nodes: readonly ViewNode[], write: () => void): Code {
    const before = this.variables.snapshot()
    return this.branch(() => {
      const names = namesSetIn(this.build, nodes)
      for (const name of names) this.variables.loosen(name)
      const loosened = this.variables.snapshot()
      write()
      for (const name of names)
        if (this.variables.own().get(name) === loosened.get(name)) this.variables.restore(name, before)
    })
  }

  capture(write: () => void): Captured {
    const { landing } = this
    this.landing = inText
    const captured = this.#gather(write)
    this.landing = landing
    return captured
  }

  rewrite(write: () => void, change: (markup: Code) => Code): void {
    const markup = this.#gather(write).code
    this.#output.write(change(markup))
  }

  include(view: ViewTree, role: Inclusion, position: Position): void {
    const site = this.#siteFor(role)
    const callee = this.setting.functions.get(view, site, position)
    if (callee.fault) {
      if (role === 'part' || role === 'tag') this.fault ??= callee.fault
      this.statement(callee.call(site))
      return
    }
    const results = callee.exports.size > 0 ? this.local('results') : undefined
    if (results) this.statement(code`const ${results} = new Map<string, unknown>()`)
    let markup = callee.call(site, results)
    if (callee.mayEnd) {
      const held = this.local('included')
      this.statement(lines([code`const ${held} = ${markup}`, code`if (${held} === undefined) return undefined`]))
      this.mayEnd = true
      markup = held
    }
    this.write(markup)
    this.landing = callee.landing
    for (const [name, { type, reach }] of callee.exports)
      this.set(name, { code: cast(code`${results}.get(${name})`, type), type }, reach)
  }

  enclosing<T>(channel: Channel<T>): T | undefined {
    return this.#channels.has(channel) ? (this.#channels.get(channel) as T) : this.setting.inputs.enclosing(channel)
  }

  fail(diagnostic: Diagnostic): void {
    this.build.report(diagnostic)
    this.fault ??= diagnostic
  }

  /** The function's statements. */
  finish(): Code {
    const expression = this.build.isDev ? undefined : this.#output.expression()
    return expression ? code`return ${expression.code}` : this.#output.returningStatements()
  }

  /** What `write` outputs, as an expression if it does nothing else. */
  #gather(write: () => void): Captured {
    const block = this.#divert(this.local('body'), write)
    const expression = block.expression()
    if (expression)
      return expression.constant === undefined ? { ...expression, code: code`(${expression.code})` } : expression
    this.statement(block.declaringStatements())
    return { code: block.target, constant: undefined }
  }

  /** A block that may not run. */
  #block(write: () => void): Output {
    const before = this.variables.snapshot()
    this.depth++
    const block = this.#divert(this.#output.target, write)
    this.depth--
    this.variables.merge(before)
    return block
  }

  #divert(target: Code, write: () => void): Output {
    const outer = this.#output
    const inner = new Output(target)
    this.#output = inner
    write()
    this.#output = outer
    return inner
  }

  #siteFor(role: Inclusion): Site {
    const { inputs, site } = this.setting
    const typed: Site = {
      role,
      landing: this.landing,
      stack: this.#stack,
      actionIndex: site.actionIndex < 0 ? -1 : site.actionIndex + this.#stack.length - inputs.stack.length,
      earlierActions: () => inputs.earlierActions(),
      namespace: () => this.namespace,
      variable: (name) => {
        const variable = this.variables.get(name)
        return role === 'part' || variable?.reach !== 'page' ? variable : undefined
      },
      variableNames: () => this.variables.names(),
      channels: () => [...new Set([...site.channels(), ...this.#channels.keys()])],
      enclosing: (channel) => this.enclosing(channel),
    }
    return role === 'candidate' ? withoutTypes(typed) : typed
  }

  /** What EL would find under a name if the page had no variable for it. */
  #beneathVariables(name: string): Value {
    for (const { code: owner, type } of this.setting.inputs.stack) {
      const property = type.kind === 'object' ? type.shape.properties.get(name) : undefined
      if (property?.readable) return { code: readProperty(owner, property, isNullable(type)), type: property.type }
    }
    return { code: code`context.attributes.get(${name})`, type: unknownType }
  }
}
