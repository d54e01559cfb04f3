import { type Code, code, isEmpty, join, lines, literal, local, runtime } from '../../templates/code.js'
import { missingValidatorParam, unknownValidator, unknownValidatorParam } from '../diagnostics/catalogue/validation.js'
import type { Scope, Value } from '../expressions/scope.js'
import { failure } from '../link/failure.js'
import { readField } from './fields.js'
import { type Message, ruleMessage } from './message.js'
import { validatorsByName } from './registry.js'
import type { Rule } from './rules.js'
import { RuleFault } from './settings.js'
import type { Check, Validator, VisitOptions } from './validator.js'

/** The generated function that a list of rules is compiled into. `action` is one of its locals. */
export interface Site {
  readonly scope: Scope
  readonly owner: Value
  /** Under a visitor. The locals `path` and `lead` then go before every field's name and message. */
  readonly isVisited: boolean
  /** The classes whose bundles are searched before the action's. */
  readonly owners: readonly string[]
  /** The call that validates a visited object. */
  visit(rule: Rule, object: Value, options: VisitOptions, prefixes: readonly [path: Code, lead: Code]): Code
}

/** A rule with its validator, and the field that its errors go to. */
interface Resolved {
  readonly rule: Rule
  readonly validator: Validator | undefined
  readonly field: string | undefined
}

export function compileRules(rules: readonly Rule[], site: Site): Code {
  const { build } = site.scope
  const resolved = rules.map((rule): Resolved => {
    const validator = validatorsByName(build).get(rule.type.text)
    return { rule, validator, field: validator?.subject === 'object' ? undefined : rule.field?.text }
  })
  const lastOfField = new Map(resolved.map(({ field }, index) => [field, index]))
  // A local for each field that a short-circuit can stop.
  const flags = new Map<string, Code>()
  const statements = resolved.map((entry, index) => {
    const { rule, field } = entry
    if (field === undefined) return compileOrFail(entry, site, rule.shortCircuit ? code`return` : undefined)
    const earlierFlag = flags.get(field)
    const stops = rule.shortCircuit && lastOfField.get(field) !== index
    const flag = earlierFlag ?? local(`${field} stopped ${/^[a-z]+$/.test(field) ? '' : index}`)
    if (stops) flags.set(field, flag)
    const body = compileOrFail(entry, site, stops ? code`${flag} = true` : undefined)
    const guards = [earlierFlag && code`!${earlierFlag}`, isConverted(rule, field, site)]
    return lines([stops && !earlierFlag && code`let ${flag} = false`, guarded(join(guards, code` && `), body)])
  })
  return lines(statements)
}

function isConverted(rule: Rule, field: string, site: Site): Code | false {
  const skips = site.scope.build.config.constants.flag('struts.validators.skipValidatorsOnConversionError', false)
  return (
    skips && rule.type.text !== 'conversion' && code`!${runtime('hasConversionError')}(context, ${nameAt(field, site)})`
  )
}

function guarded(condition: Code, body: Code): Code {
  if (isEmpty(condition)) return body
  return code`
    if (${condition}) {
      ${body}
    }
  `
}

const nameAt = (field: string, { isVisited }: Site): Code => (isVisited ? code`path + ${field}` : literal(field))

function compileOrFail(entry: Resolved, site: Site, onFailure: Code | undefined): Code {
  try {
    return checkedValidator(entry, site).compile(createCheck(entry, site, onFailure))
  } catch (error) {
    if (error instanceof RuleFault) return failure(site.scope.build, error.diagnostic)
    throw error
  }
}

function checkedValidator({ rule, validator, field }: Resolved, { scope: { build } }: Site): Validator {
  const type = rule.type.text
  if (!validator) throw new RuleFault(unknownValidator(rule.type.position, type, validatorsByName(build).keys()))
  if (validator.subject === 'field' && !field) {
    throw new RuleFault(missingValidatorParam(rule.position, type, 'fieldName'))
  }
  const known = validator.params
  for (const [name, { position }] of rule.params) {
    if (known === 'any' || name === 'methodName' || known.includes(name.replace(/Expression$/, ''))) continue
    build.report(unknownValidatorParam(position, type, name, known))
  }
  return validator
}

function createCheck({ rule, field }: Resolved, site: Site, onFailure: Code | undefined): Check {
  const { scope, owner, owners } = site
  const fullName = nameAt(field ?? '', site)
  return {
    rule,
    scope,
    owner,
    fullName,
    value: field !== undefined && rule.field ? readField(rule.field, scope) : owner,
    failIf(condition, names, emptyMessage) {
      const message = ruleMessage(rule, { scope, owners, names, emptyMessage })
      const add = addError(field === undefined ? undefined : fullName, message, site)
      return guarded(condition, lines([message.setUp, add, onFailure]))
    },
    visit(object, options) {
      const outer = site.isVisited ? ([code`path`, code`lead`] as const) : ([literal(''), literal('')] as const)
      if (!options.appendsPrefix) return site.visit(rule, object, options, outer)
      const path = options.index
        ? code`${nameAt(`${field}[`, site)} + ${options.index} + '].'`
        : nameAt(`${field}.`, site)
      const message = ruleMessage(rule, { scope: { ...scope, stack: [object, ...scope.stack] }, owners })
      const call = site.visit(rule, object, options, [path, withLead(message, site)])
      return isEmpty(call) ? call : lines([message.setUp, call])
    },
  }
}

const withLead = ({ text }: Message, { isVisited }: Site): Code => (isVisited ? code`lead + (${text})` : text)

function addError(fullName: Code | undefined, message: Message, site: Site): Code {
  const text = withLead(message, site)
  if (fullName) return code`action.addFieldError(${fullName}, ${text})`
  return site.isVisited
    ? code`${runtime('addObjectError')}(action, path, ${text})`
    : code`action.addActionError(${text})`
}
