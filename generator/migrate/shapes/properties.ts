import { annotationOf, isStatic, type JavaField } from '../java/model.js'
import { decorate, hasNoCandidate } from './annotations.js'
import { initializerOf, isReadonly } from './bodies.js'
import { type Field, fieldsOf, isLogger, isPublic } from './fields.js'
import { restriction } from './methods.js'
import { boundFieldType } from './params.js'
import { descendantsOf, rolesOf } from './program.js'
import { methodName } from './slots.js'
import { commented, jsdoc } from './text.js'
import { classOf, notNull, type ShapeType } from './types.js'
import { defaultOf, isConstant, literalOf, type Site, staticType, translateValue } from './values.js'

export function writeFields(site: Site): string[] {
  const isRedundant = ({ inherited, source }: Field): boolean => inherited !== undefined && source === 'bean'
  return fieldsOf(site.program, site.owner).flatMap((field) => {
    if (field.isLeftOut) return isLogger(field.java) ? [] : commented(field.java.source)
    return isRedundant(field) ? [] : writeField(site, field)
  })
}

function writeField(site: Site, field: Field): string[] {
  const { program, owner, imports } = site
  const { java, name, type, source } = field
  const decorators = decorate(site, field, isPublic(field) ? 'field' : 'none', type)
  const isSecret = field.isWritable && !field.isReadable && !source && !annotationOf(field, 'JSON')
  const hasGetter = owner.methods.some(
    (method) => method.name.replace(/^(?:get|is)/, '').toLowerCase() === name.toLowerCase(),
  )
  const isData = [...rolesOf(program, owner)].every((role) => role === 'action' || role === 'bean')
  if (isSecret && !hasGetter && isData) decorators.push(`@${imports.gusset('Json')}({ serialize: false })`)
  const notes = [...jsdoc(java.javadoc), ...decorators]
  if (source === 'bean' && classOf(type)) {
    return [...notes, `${name}${hasNoCandidate(site, type) ? '?' : '!'}: ${imports.type(type)}`]
  }

  const value = java.initializer === undefined ? undefined : initializerOf(site, field)
  const modifier = isPublic(field)
    ? isReadonly(site, field)
      ? 'readonly '
      : ''
    : field.inherited
      ? 'protected '
      : restriction(site)
  const isLost = java.initializer !== undefined && value === undefined
  const remark = type.java && !isLost ? ` // ${type.java}` : ''
  const declaration = `${modifier}${name}: ${imports.type(boundFieldType(program, field))} = ${value ?? defaultOf(type)}${remark}`
  return [...notes, ...(isLost ? commented(java.source) : []), declaration]
}

/** A class's constants and other static fields. One that cannot be translated stays Java, in a comment. */
export function writeStatics(site: Site): string[] {
  const { program, owner, imports } = site
  const relatives = descendantsOf(program, owner)
    .flatMap((one) => program.hierarchy.lineageOf(one))
    .filter((one) => one !== owner)
  const methods = new Set(
    [owner, ...relatives].flatMap((one) => one.methods.filter(isStatic)).map((one) => methodName(program, one)),
  )
  const fields = owner.fields.filter(
    (field) => isStatic(field) && field.name !== 'serialVersionUID' && !isLogger(field),
  )
  const lines = fields.flatMap((field) => {
    const type = staticType(program, field)
    const rivals = relatives.flatMap((one) =>
      one.fields.filter((other) => isStatic(other) && other.name === field.name),
    )
    const value = staticValue(site, field, type)
    const clashes =
      methods.has(field.name) ||
      field.name === 'prototype' ||
      rivals.some((other) => other.type.name !== field.type.name)
    if (value === undefined || clashes) return commented(field.source)
    const isFinal = field.modifiers.has('final') && field.initializer !== undefined
    const annotation =
      isConstant(program, field) && rivals.length === 0
        ? ''
        : `: ${imports.type(isConstant(program, field) ? notNull(type) : type)}`
    return [...jsdoc(field.javadoc), `static ${isFinal ? 'readonly ' : ''}${field.name}${annotation} = ${value}`]
  })
  return [...lines, ...owner.blocks.filter((source) => source.startsWith('static')).flatMap(commented)]
}

/** It is set while modules that import each other are still loading, so it can use none of the application's classes. */
function staticValue(site: Site, { initializer, owner }: JavaField, type: ShapeType): string | undefined {
  if (initializer === undefined) return defaultOf(type)
  const made = [...initializer.matchAll(/\bnew\s+([\w$.]+)/g)].map(([, name = '']) =>
    site.program.sources.lookUp(name, owner),
  )
  const needsClass = made.some(Boolean) || [type, ...type.arguments].some((one) => classOf(one)?.kind === 'enum')
  return needsClass ? undefined : translateValue(site, initializer, type)
}

/** An interface's constants, as the entries of an object. */
export function writeInterfaceConstants({ program, owner }: Site): string[] {
  return owner.fields.flatMap((field: JavaField) => {
    const value = program.constants.valueOf(field.initializer ?? '', owner)
    return value === undefined
      ? commented(field.source)
      : [...jsdoc(field.javadoc), `${field.name}: ${literalOf(value)},`]
  })
}
