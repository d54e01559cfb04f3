import { isInjected, jsonOption } from '../binding/exposure.js'
import { holdsFiles, type ObjectType } from '../binding/tree.js'
import type { ParameterFact, PropertyFact, Shape, TypeFact } from '../classes/facts.js'
import { nestingLabel, nestsEndlessly } from '../classes/nesting.js'
import { unknownType } from '../classes/types.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { type Build, perBuildLedger } from '../link/build.js'
import { capitalised } from '../shared/strings.js'
import { type PathFilter, shows, tellsIndexesApart } from './filter.js'
import type { JsonForm, JsonMember, JsonObject } from './form.js'

export interface Exposure {
  /** Leaves out what the root object's class inherits. */
  readonly ignoresHierarchy: boolean
  /** The root is an action, whose constructor takes beans. */
  readonly isAction: boolean
  readonly filter?: PathFilter | undefined
}

export interface JsonPlan {
  readonly form: JsonForm
  /** The filter, if map keys, indexes or recursion keep the build from applying it to the form. */
  readonly remainingFilter: PathFilter | undefined
}

interface Walk {
  readonly build: Build
  readonly exposure: Exposure
  /** Applied along the way, for as long as paths are certain. */
  readonly filter: PathFilter | undefined
  isUncertain: boolean
}

interface Place {
  readonly path: string
  /** The labels of the types around it. */
  readonly outer: readonly string[]
  readonly format?: Located | undefined
}

// A large model has too many paths to list.
const deepestFilteredPath = 8

/** What a JSON result shows of a value of this type. */
export function jsonPlanOf(build: Build, type: TypeFact, exposure: Exposure): JsonPlan {
  const { filter } = exposure
  const root = { path: '', outer: [] }
  if (filter && !tellsIndexesApart(filter)) {
    const walk = { build, exposure, filter, isUncertain: false }
    const form = formOf(walk, type, root)
    if (!walk.isUncertain) return { form, remainingFilter: undefined }
  }
  return {
    form: formOf({ build, exposure, filter: undefined, isUncertain: false }, type, root),
    remainingFilter: filter,
  }
}

function formOf(walk: Walk, type: TypeFact, place: Place): JsonForm {
  const { path, outer, format } = place
  const inside = { ...place, outer: [...outer, nestingLabel(type)] }
  if (
    walk.filter &&
    (outer.length > deepestFilteredPath || ['map', 'record', 'unknown', 'union'].includes(type.kind))
  ) {
    walk.isUncertain = true
  }
  if ((walk.filter && walk.isUncertain) || nestsEndlessly(type, outer)) return { kind: 'unknown', type }
  switch (type.kind) {
    case 'unknown':
    case 'nothing':
    case 'promise':
    case 'stream':
    case 'function':
      return { kind: 'unknown', type }
    case 'array':
    case 'set':
    case 'iterable': {
      const isShown = !walk.filter || shows(walk.filter, `${path}[0]`)
      return {
        kind: 'list',
        type,
        element: isShown ? formOf(walk, type.element, { ...inside, path: `${path}[0]` }) : undefined,
      }
    }
    case 'map':
    case 'record':
      return { kind: 'map', type, key: type.key, value: formOf(walk, type.value, inside) }
    case 'union': {
      const classes = type.options.filter((option) => option.kind === 'object' && option.shape.class)
      return { kind: 'union', type, classes: classes.map((option) => formOf(walk, option, inside)) }
    }
    case 'object': {
      const method = type.shape.methods.get('toJSON')
      if (method)
        return {
          kind: 'custom',
          type,
          method,
          result: formOf(walk, outer.includes(nestingLabel(type)) ? unknownType : method.returns, inside),
        }
      if (type.shape.properties.size + type.shape.methods.size === 0 && !type.shape.class) {
        walk.isUncertain = true
        return { kind: 'unknown', type }
      }
      return { kind: 'object', type, object: objectOf(walk, type, place) }
    }
    default:
      return { kind: 'scalar', type, format }
  }
}

/** The properties that are named like a constructor parameter, and can hold the bean that it is given. */
function injectedNames({ classes }: Build, { class: facts, properties }: Shape): string[] {
  const holds = ({ name, type, hasDefault }: ParameterFact): boolean => {
    const property = properties.get(name)
    return property !== undefined && !hasDefault && classes.isAssignable(type, property.type)
  }
  return (facts?.constructorParameters ?? []).filter(holds).map(({ name }) => name)
}

const knownObjects = perBuildLedger<string, JsonObject>()

function objectOf(walk: Walk, type: ObjectType, { path, outer }: Place): JsonObject {
  const { shape, spelling } = type
  const { build, filter, exposure } = walk
  const isRoot = outer.length === 0
  const ownOnly = isRoot && exposure.ignoresHierarchy && shape.class?.base !== undefined
  const beans = isRoot && exposure.isAction ? injectedNames(build, shape) : []
  const id = [shape.id, ownOnly, ...beans].join('\0')
  const known = filter ? undefined : knownObjects(build).get(id)
  if (known) return known
  const members: JsonMember[] = []
  const object = { name: nameOf(shape, path), shape, spelling, members }
  if (!filter) knownObjects(build).set(id, object)
  else if (outer.includes(nestingLabel(type))) walk.isUncertain = true
  for (const property of shape.properties.values()) {
    if ((ownOnly && property.owner !== shape.class?.name) || beans.includes(property.name)) continue
    if (!isData(build, shape, property)) continue
    const name = String(jsonOption(property, 'name') ?? property.name)
    const below = path ? `${path}.${name}` : name
    if (filter && !shows(filter, below)) continue
    const format = jsonOption(property, 'format')
    const place = {
      path: below,
      outer: [...outer, nestingLabel(type)],
      format: typeof format === 'string' ? { text: format, position: property.position } : undefined,
    }
    members.push({ name, property, form: formOf(walk, property.type, place) })
  }
  return object
}

function nameOf({ name }: Shape, path: string): string {
  if (name !== 'object') return name.replace(/<.*/s, '')
  return capitalised(path.replaceAll('[0]', '').split('.').at(-1) || 'root')
}

/** Beans, the context, uploads, streams and stack traces never reach a client. */
function isData(build: Build, shape: Shape, property: PropertyFact): boolean {
  const { type, readable, origin, name } = property
  if (!readable || jsonOption(property, 'serialize') === false) return false
  if (origin === 'gusset' && shape.name === 'UploadedFile' && name === 'path') return false
  if (origin === 'platform' && (name === 'stack' || name === 'cause')) return false
  if (['function', 'promise', 'stream'].includes(type.kind) || holdsFiles(type)) return false
  return !(type.kind === 'object' && type.shape.origin === 'gusset') && !isInjected(build, shape, property)
}
