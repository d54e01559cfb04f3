import { type Code, code, literal, object } from '../../templates/code.js'
import type { TypeFact } from '../classes/facts.js'
import { objectType } from '../classes/types.js'
import { missingRuleMessage } from '../diagnostics/catalogue/validation.js'
import { type Located, positionAt } from '../diagnostics/diagnostic.js'
import { bare, compileOgnl, constant, interpolate, toText } from '../expressions/index.js'
import type { Scope, Value } from '../expressions/scope.js'
import { concatenate } from '../link/create-chain.js'
import { compileMessage } from '../messages/index.js'
import type { Rule } from './rules.js'
import type { MessageNames } from './validator.js'

export interface Message {
  /** A statement that has to come before the text, if it reads the rule. */
  readonly setUp: Code | undefined
  readonly text: Code
}

export interface MessageSite {
  readonly scope: Scope
  /** The classes whose bundles are searched before the action's. */
  readonly owners: readonly string[]
  readonly names?: MessageNames | undefined
  readonly emptyMessage?: Code | undefined
}

type Names = ReadonlyMap<string, string | Value>

/** As in Struts, the rule is on top of the value stack: `${min}` is its param, and `${fieldName}` its field. */
export function ruleMessage(rule: Rule, site: MessageSite): Message {
  const names = namesOf(rule, site.names)
  const values = [...names].map(
    ([name, value]) => [name, typeof value === 'string' ? paramValue(value) : value] as const,
  )
  const types: Record<string, TypeFact> = Object.fromEntries(values.map(([name, { type }]) => [name, type]))
  const ruleValue = { code: code`rule`, type: objectType('Rule', types, rule.position) }
  const text = messageText(rule, names, { ...site, scope: { ...site.scope, stack: [ruleValue, ...site.scope.stack] } })
  const fields = object(Object.fromEntries(values.map(([name, value]) => [name, bare(value)])))
  return { text, setUp: contains(text, ruleValue.code) ? code`const rule = ${fields}` : undefined }
}

function namesOf({ params, field }: Rule, computed: MessageNames = {}): Names {
  const names = new Map<string, string | Value>(field && [['fieldName', field.text]])
  for (const [name, { text }] of params) names.set(name.replace(/(?<=.)Expression$/, ''), text)
  for (const [name, value] of Object.entries(computed)) if (value) names.set(name, value)
  return names
}

function paramValue(text: string): Value {
  const isNumber = Number.isFinite(Number(text)) && String(Number(text)) === text
  return constant(isNumber ? Number(text) : text)
}

function messageText({ message }: Rule, names: Names, { scope, owners, emptyMessage }: MessageSite): Code {
  const { key, text } = message
  const ownText =
    text.text.trim() === '' ? emptyMessage : concatenate(fillIn(text, names, scope), (part) => toText(part, scope))
  if (!key) return ownText ?? literal(text.text)
  const args = message.arguments.map((argument) => compileOgnl(argument, scope))
  const translated = compileMessage(key, scope, { args, owners })
  if (!translated && !ownText) scope.build.report(missingRuleMessage(key.position, key.text))
  const fallback = ownText ?? literal(key.text)
  return translated ? code`${translated} ?? ${fallback}` : fallback
}

/** A plain `${min}` is settled here, so that most messages are constants. */
function fillIn(message: Located, names: Names, scope: Scope): (string | Value)[] {
  const parts: (string | Value)[] = []
  const compile = (start: number, end?: number): (string | Value)[] => [
    ...interpolate({ text: message.text.slice(start, end), position: positionAt(message, start) }, scope, 'config'),
  ]
  let done = 0
  for (const { 0: whole, 1: name = '', index } of message.text.matchAll(/[$%]\{\s*(\w+)\s*\}/g)) {
    const value = names.get(name)
    if (value === undefined) continue
    parts.push(...compile(done, index), value)
    done = index + whole.length
  }
  return joinConstants([...parts, ...compile(done)])
}

function joinConstants(parts: readonly (string | Value)[]): (string | Value)[] {
  const joined: (string | Value)[] = []
  for (const part of parts) {
    const last = joined.at(-1)
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part
    else joined.push(part)
  }
  return joined
}

function contains(whole: Code, fragment: Code): boolean {
  return whole.parts.some(
    (part) => part === fragment.parts[0] || (part.kind === 'nested' && contains(part.code, fragment)),
  )
}
