import { quote } from '../../../templates/code.js'
import { isStatic, type JavaClass, type JavaFile, type JavaType } from '../java/model.js'
import { plexusComponent } from '../reach/beans.js'
import { decorate, objectOf } from './annotations.js'
import { writeConstructor } from './constructors.js'
import { packageAnnotations } from './convention.js'
import { fieldsOf } from './fields.js'
import { frameworkBase, frameworkInterfaces } from './framework.js'
import { exportName, Imports } from './imports.js'
import { headingOf, signatureOf, writeMethod } from './methods.js'
import { type Program, rolesOf } from './program.js'
import { writeFields, writeInterfaceConstants, writeStatics } from './properties.js'
import { methodName, slotOf, type Visible, visibleMethods } from './slots.js'
import { hasValidationAnnotations, missingFields, missingMethods } from './stand-ins.js'
import { block, commented, jsdoc, spaced } from './text.js'
import { classOf, notNull, ofGusset, type ShapeType, shapeOf } from './types.js'
import type { Site } from './values.js'

/** The TypeScript module for one Java file. */
export function writeModule(program: Program, file: JavaFile): string {
  const imports = new Imports(file)
  // Enums and base classes have to be there when the classes that use them are declared.
  const rank = (owner: JavaClass): number =>
    owner.kind === 'enum' ? 0 : program.hierarchy.lineageOf(owner).filter((one) => one.file === file).length
  const writers = { class: writeClass, interface: writeInterface, enum: writeEnum }
  const declarations = file.classes
    .toSorted((a, b) => rank(a) - rank(b))
    .map((owner) => [...jsdoc(owner.javadoc), ...writers[owner.kind]({ program, owner, imports })])
  const origin = file.path
    ? `From ${file.path}`
    : `The Java of ${file.name} was not among the sources, or could not be read.`
  return `${spaced([[...commented(origin), ...imports.lines()], ...declarations]).join('\n')}\n`
}

/** The defaults let a raw type stand as it does in Java. */
function nameWithParameters(owner: JavaClass): string {
  const parameters = owner.typeParameters.map((name) => `${name} = unknown`)
  return exportName(owner) + (parameters.length > 0 ? `<${parameters.join(', ')}>` : '')
}

/** Those of the sources that ask anything of a class. One that only holds constants does not. */
function ownInterfaces({ program, owner }: Site): ShapeType[] {
  const hasMethods = (type: JavaType): boolean =>
    type.class?.kind === 'interface' &&
    (type.class.fields.length === 0 || visibleMethods(program, type.class).length > 0)
  const types = owner.interfaces.map((type) => program.sources.resolve(type, owner))
  return types
    .filter(hasMethods)
    .map((type) => shapeOf(program, type))
    .filter(classOf)
}

function clause({ imports }: Site, keyword: string, types: readonly ShapeType[]): string {
  return types.length > 0 ? ` ${keyword} ${types.map((type) => imports.type(type)).join(', ')}` : ''
}

function writeEnum({ owner }: Site): string[] {
  const members = owner.enumConstants.map((name) => `${name} = ${quote(name)},`)
  const hasMore = owner.fields.length + owner.methods.length > 0
  return spaced([block(`export enum ${exportName(owner)}`, members), hasMore ? commented(owner.source) : []])
}

function writeInterface(site: Site): string[] {
  const { program, owner } = site
  const methods = owner.methods.flatMap((method) => {
    if (isStatic(method) || method.modifiers.has('private')) return commented(method.source)
    const signature = signatureOf(program, { method, via: undefined })
    return [
      ...jsdoc(method.javadoc),
      ...decorate(site, method, 'none'),
      headingOf(site, methodName(program, method), signature, method.typeParameters),
    ]
  })
  const constants = writeInterfaceConstants(site)
  const values =
    constants.length > 0
      ? [`export const ${exportName(owner)} = {`, ...constants.map((line) => `  ${line}`), '} as const']
      : []
  return spaced([
    block(`export interface ${nameWithParameters(owner)}${clause(site, 'extends', ownInterfaces(site))}`, methods),
    values,
  ])
}

function writeClass(site: Site): string[] {
  const { program, owner } = site
  const folded = new Set(fieldsOf(program, owner).flatMap(({ accessors }) => accessors))
  const validates = hasValidationAnnotations(program, owner)
  const own = owner.methods.filter((method) => !folded.has(method))
  const body = spaced([
    writeStatics(site),
    [...writeFields(site), ...missingFields(site)],
    writeConstructor(site),
    ...own.map((method) => writeMethod(site, { method, via: undefined }, validates && method.name === 'validate')),
    ...unimplemented(site).map((visible) => writeMethod(site, visible)),
    ...missingMethods(site),
  ])
  const fromPackage =
    rolesOf(program, owner).has('action') && !owner.modifiers.has('abstract') ? packageAnnotations(site) : []
  const decorators = decorate(site, { annotations: [...fromPackage, ...owner.annotations] }, 'class')
  const keyword = owner.modifiers.has('abstract') ? 'abstract class' : 'class'
  const heritage = baseClause(site) + clause(site, 'implements', [...ownInterfaces(site), ...gussetInterfaces(site)])
  return [
    ...lostBase(site),
    ...plexusDecorator(site),
    ...decorators,
    ...block(`export ${keyword} ${nameWithParameters(owner)}${heritage}`, body),
  ]
}

function plexusDecorator({ program, owner, imports }: Site): string[] {
  const component = plexusComponent(owner.javadoc ?? '')
  if (!component || program.reach.beans.components.get(component.id) !== owner.qualifiedName) return []
  const options = objectOf({ name: quote(component.id), scope: component.isPrototype ? quote('prototype') : undefined })
  return [`@${imports.gusset('Component')}(${options})`]
}

function baseClause({ program, owner, imports }: Site): string {
  const base = program.hierarchy.baseOf(owner)
  const type = base?.class ? shapeOf(program, base) : frameworkBase(program, owner)
  if (!type) return ''
  imports.value(type)
  return ` extends ${imports.type(type)}`
}

function lostBase({ program, owner }: Site): string[] {
  const base = program.hierarchy.baseOf(owner)
  const isKept =
    !base ||
    base.class ||
    /\b(?:Object|ActionSupport|(?:Abstract|MethodFilter)Interceptor|(?:Runtime)?Exception)$/.test(base.name)
  return isKept ? [] : commented(`In Java it extends ${base.name}.`)
}

/** The methods of its own interfaces that neither it nor a base class has. */
function unimplemented({ program, owner }: Site): Visible[] {
  const base = program.hierarchy.baseOf(owner)?.class
  const visible = visibleMethods(program, owner)
  const done = new Set(
    visible.filter(({ method }) => method.owner.kind === 'class').map(({ method }) => slotOf(program, method)),
  )
  return visible.filter(({ method }) => {
    const slot = slotOf(program, method)
    const isInBase =
      base &&
      program.hierarchy.isSubtype(base, method.owner) &&
      (method.body !== undefined || !base.modifiers.has('abstract') || owner.modifiers.has('abstract'))
    if (done.has(slot) || isInBase || isStatic(method) || method.modifiers.has('private')) return false
    done.add(slot)
    return true
  })
}

/** Each is declared by the first class of the lineage that has its method. */
function gussetInterfaces({ program, owner }: Site): ShapeType[] {
  const declarable = (one: JavaClass): Map<string, Visible | undefined> => {
    const methods = visibleMethods(program, one).filter(({ method }) => method.owner.kind === 'class')
    const entries = [...frameworkInterfaces(program, one)].flatMap(([name, needs]) => {
      const found = methods.find(({ method }) => needs.includes(methodName(program, method)))
      return found || needs.length === 0 ? [[name, found] as const] : []
    })
    return new Map(entries)
  }
  const base = program.hierarchy.baseOf(owner)?.class
  const inherited = base ? declarable(base) : new Map()
  const types = [...declarable(owner)]
    .filter(([name]) => !inherited.has(name))
    .map(([name, getter]) =>
      name === 'ModelDriven' && getter ? ofGusset(name, notNull(signatureOf(program, getter).returns)) : ofGusset(name),
    )
  const intercepts =
    !base &&
    rolesOf(program, owner).has('interceptor') &&
    !frameworkBase(program, owner) &&
    !owner.modifiers.has('abstract')
  return intercepts ? [ofGusset('Interceptor'), ...types] : types
}
