import { quote } from '../../../templates/code.js'
import type { Constant } from '../java/constants.js'
import { isStatic, type JavaClass, type JavaField, packageOf, simpleName } from '../java/model.js'
import { compact, readType, splitAt } from '../java/tokens.js'
import type { Imports } from './imports.js'
import type { Program } from './program.js'
import { classOf, isAssignable, isNumber, plain, type ShapeType, shapeOf, valueShapeOf } from './types.js'

/** The class that is being written, in its module. */
export interface Site {
  readonly program: Program
  readonly owner: JavaClass
  readonly imports: Imports
}

export const literalOf = (value: Constant): string => (typeof value === 'string' ? quote(value) : String(value))

/** What Java gives a field that has no initializer. */
export function defaultOf(type: ShapeType): string {
  if (type.isNullable || type.name === 'unknown') return 'null'
  return type.name === 'boolean' ? 'false' : isNumber(type) ? '0' : "''"
}

/** Whether a field is written as a constant that other code can name. */
export function isConstant({ constants }: Program, field: JavaField): boolean {
  const value =
    isStatic(field) && field.modifiers.has('final') && constants.valueOf(field.initializer ?? '', field.owner)
  return value !== undefined && (value !== false || field.initializer === 'false')
}

/** A constant, an enum's member or a new, empty object as TypeScript. Nothing for any other expression. */
export function translateValue(site: Site, expression: string, target: ShapeType): string | undefined {
  const { program, owner, imports } = site
  const text = compact(expression)
  if (text === 'null') return target.isNullable || target.name === 'unknown' ? 'null' : undefined
  const constant = program.constants.valueOf(text, owner)
  if (constant !== undefined) return fitted(constant, target)

  const enumeration = classOf(target)?.kind === 'enum' ? classOf(target) : undefined
  const isMember =
    enumeration?.enumConstants.includes(simpleName(text)) &&
    program.sources.lookUp(packageOf(text), owner) === enumeration
  if (isMember) return `${imports.value(target)}.${simpleName(text)}`

  const items = /^(?:(?:new [\w.]+\[\])?\{(.*)\}|(?:Arrays\.asList|List\.of)\((.*)\))$/s.exec(text)
  if (items && target.name === '[]') {
    const values = splitAt(items[1] ?? items[2] ?? '', ',').map((item) =>
      translateValue(site, item, target.arguments[0] ?? target),
    )
    return values.includes(undefined) ? undefined : `[${values.join(', ')}]`
  }
  return translateNew(
    site,
    text.replace(/^Collections\.(?:empty(List|Set|Map)\(\)|EMPTY_LIST)$/, (_, kind = 'List') => `new ${kind}()`),
    target,
  )
}

function fitted(value: Constant, target: ShapeType): string | undefined {
  if (typeof value === 'number' && target.name === 'Decimal') return quote(String(value))
  const fits =
    target.name === 'unknown' || (typeof value === 'number' ? isNumber(target) : target.name === typeof value)
  return fits ? literalOf(value) : undefined
}

function translateNew({ program, owner, imports }: Site, text: string, target: ShapeType): string | undefined {
  const [, written, size] = /^new ([^()]+)\((\d*)\)$/.exec(text) ?? []
  if (!written) return undefined
  const type = shapeOf(program, program.sources.resolve(readType(written), owner))
  const made = classOf(type)
  if (!made) {
    // A sorted collection has no counterpart.
    if (type.name !== target.name || /^(?:java\.util\.)?Tree/.test(written)) return undefined
    if (type.name === '[]') return '[]'
    return /^(?:Map|Set)$/.test(type.name) || (written.endsWith('Date') && !size)
      ? `new ${imports.value(plain(type.name))}()`
      : undefined
  }
  // A module that imports its own subclass could not be loaded.
  const isSafe = !size && made.kind === 'class' && (made === owner || !program.hierarchy.isSubtype(made, owner))
  const takesNothing = mainConstructor(program, made)?.parameters.length ?? 0
  const fits = made === classOf(target) || isAssignable(program, type, target)
  return isSafe && takesNothing === 0 && fits ? `new ${imports.value(type)}()` : undefined
}

/** TypeScript has one: that which beans are made with, else that with the fewest parameters. */
export function mainConstructor({ reach }: Program, owner: JavaClass): JavaClass['constructors'][number] | undefined {
  const { constructorArity } = reach.expectationsOf(owner)
  return (
    owner.constructors.find(({ parameters }) => parameters.length === constructorArity) ??
    owner.constructors.find(({ annotations }) =>
      annotations.some(({ name }) => name === 'Autowired' || name === 'Inject'),
    ) ??
    owner.constructors.toSorted((a, b) => a.parameters.length - b.parameters.length)[0]
  )
}

export function staticType(program: Program, field: JavaField): ShapeType {
  return valueShapeOf(program, program.sources.resolve(field.type, field.owner))
}
