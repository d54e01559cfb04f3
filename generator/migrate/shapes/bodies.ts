import { quote, toIdentifier } from '../../../templates/code.js'
import { accessorOf, isStatic, type JavaMethod } from '../java/model.js'
import { compact, splitAt } from '../java/tokens.js'
import { type Field, fieldNamed, isPublic } from './fields.js'
import type { Signature } from './framework.js'
import { rolesOf } from './program.js'
import { commented } from './text.js'
import { isAssignable, type ShapeType } from './types.js'
import { isConstant, type Site, translateValue } from './values.js'

/** The body of what is left to port: its Java, and the error that stands in for it. */
export function notPorted({ owner, imports }: Site, member: string, java: string): string[] {
  return [
    ...commented(java),
    `throw new ${imports.gusset('NotPortedError')}(${quote(`${owner.qualifiedName}.${member}`)})`,
  ]
}

/** The field's initializer as TypeScript; nothing if it has one that is left to port. */
export function initializerOf(site: Site, { java, type }: Field): string | undefined {
  return translateValue({ ...site, owner: java.owner }, java.initializer ?? '', type)
}

/** A getter without a setter gave a request nothing to set, and `readonly` keeps it so below a `Param`. */
export function isReadonly({ program }: Site, field: Field): boolean {
  const { owner } = field.java
  const hasSetter = owner.methods.some(
    (method) => accessorOf(method)?.writes && accessorOf(method)?.property === field.name,
  )
  return isPublic(field) && !field.isWritable && !hasSetter && !rolesOf(program, owner).has('action')
}

/**
 * A trivial body as TypeScript: none at all, one `return` of a constant or a field, or a setter's or a constructor's
 * assignments of those and of its parameters.
 */
export function translateBody(
  site: Site,
  method: JavaMethod,
  signature: Signature,
  statements = statementsOf(method),
): string[] | undefined {
  const returned =
    statements.length === 1
      ? /^return\b ?(.*)$/s.exec(statements[0] ?? '')?.[1]?.replace(/^\(([^()]+)\)$/, '$1')
      : undefined
  if (returned) {
    const isAction =
      returned === 'null' && signature.returns.name === 'string' && rolesOf(site.program, site.owner).has('action')
    const value = operand(site, method, signature, returned, signature.returns) ?? (isAction ? "'none'" : undefined)
    return value === undefined ? undefined : [`return ${value}`]
  }
  if (signature.returns.name !== 'void') return undefined
  const assigns = method.name === method.owner.name || /^(?:set|with)\p{Lu}/u.test(method.name)
  const lines = statements.map((statement) => (assigns ? assignment(site, method, signature, statement) : undefined))
  return lines.every((line) => line !== undefined) ? lines : undefined
}

export const statementsOf = ({ body = '' }: JavaMethod): string[] => splitAt(compact(body), ';')

function assignment(site: Site, method: JavaMethod, signature: Signature, statement: string): string | undefined {
  const [, target = '', expression = ''] = /^((?:this\.)?[\p{L}\p{N}_$]+)=(.+)$/su.exec(statement) ?? []
  const field = fieldAt(site, method, target)
  const isOwnConstructor = method.name === field?.java.owner.name
  if (!field || (isReadonly(site, field) && !isOwnConstructor)) return undefined
  const value = operand(site, method, signature, expression, field.type)
  return value === undefined ? undefined : `this.${field.name} = ${value}`
}

function fieldAt({ program, owner }: Site, method: JavaMethod, expression: string): Field | undefined {
  if (isStatic(method) || method.parameters.some(({ name }) => name === expression)) return undefined
  const field = fieldNamed(program, owner, expression.replace(/^this\./, ''))
  return field?.isLeftOut ? undefined : field
}

export function operand(
  site: Site,
  method: JavaMethod,
  signature: Signature,
  expression: string,
  target: ShapeType,
): string | undefined {
  const { program, owner, imports } = site
  const parameter = signature.parameters.find(({ name }) => name === expression)
  if (parameter) {
    if (isAssignable(program, parameter.type, target)) return toIdentifier(parameter.name)
    return undefined
  }
  const field = fieldAt(site, method, expression)
  if (field) {
    const isKnown = field.java.initializer === undefined || initializerOf(site, field) !== undefined
    return isKnown && isAssignable(program, field.type, target) ? `this.${field.name}` : undefined
  }
  const value = translateValue(site, expression, target)
  const constant = value === undefined ? undefined : program.constants.fieldOf(expression, owner)
  const isNamed =
    constant?.owner === owner && owner.kind === 'class' && isConstant(program, constant) && target.name !== 'Decimal'
  return isNamed ? `${imports.value({ name: owner.name, from: owner })}.${constant.name}` : value
}
