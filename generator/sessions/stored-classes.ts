import { array, type Code, code, object } from '../../templates/code.js'
import type { ClassFacts, Shape, TypeFact } from '../classes/facts.js'
import { classOfType } from '../classes/types.js'
import { invalidSessionSetting, unstorableSessionValue } from '../diagnostics/catalogue/sessions.js'
import { type Build, perBuildLedger } from '../link/build.js'

const storedTypes = perBuildLedger<TypeFact>()

/** Lets a session hold the classes within a type, as if `SessionData` named it. */
export function allowInSession(build: Build, type: TypeFact): void {
  storedTypes(build).add(type)
}

/** The runtime's table of classes: those that the stored types reach, and their subtypes. */
export function storedClasses(build: Build): Code[] {
  const finder = new ClassFinder(build)
  for (const { name, type, position } of build.classes.sessionData().properties.values()) {
    finder.visit(type)
    const obstacle = obstacleIn(type)
    if (obstacle) build.report(unstorableSessionValue(position, name, obstacle))
  }
  for (const type of storedTypes(build).keys()) finder.visit(type)
  const formerNames = readRenames(build, finder.found)
  return [...finder.found]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, facts]) => tableEntry(facts, formerNames.get(name)))
}

const hasOwnForm = ({ shape, statics }: ClassFacts): boolean =>
  shape.methods.has('toJSON') && statics.methods.has('fromJSON')

const losesState = (facts: ClassFacts): boolean => facts.hasPrivateState && !hasOwnForm(facts)

function tableEntry(facts: ClassFacts, formerNames: readonly string[] | undefined): Code {
  return object({
    name: facts.qualifiedName,
    formerNames: formerNames && array(formerNames),
    prototype: code`${facts.reference}.prototype`,
    fromJSON: hasOwnForm(facts) ? code`(data) => ${facts.reference}.fromJSON(data)` : undefined,
    obstacle: losesState(facts) ? 'has #private members' : undefined,
  })
}

function typesWithin(type: TypeFact): readonly TypeFact[] {
  if ('element' in type) return [type.element]
  if ('key' in type) return [type.key, type.value]
  return type.kind === 'union' ? type.options : []
}

/** Only what is certain to fail. An object's members may be getters, which are not stored. */
function obstacleIn(type: TypeFact): string | undefined {
  if (type.kind === 'function' || type.kind === 'promise' || type.kind === 'stream') return `a ${type.kind}`
  const facts = classOfType(type)
  if (facts && type.kind === 'object' && type.shape.origin === 'application' && losesState(facts)) {
    return `the class ${facts.name}, which has #private members`
  }
  return typesWithin(type).map(obstacleIn).find(Boolean)
}

/** A generic type can make a new type at every level, without end. */
const maxShapesOfOneName = 50

class ClassFinder {
  readonly found = new Map<string, ClassFacts>()
  readonly #seen = new Map<string, Set<string>>()

  constructor(readonly build: Build) {}

  visit(root: TypeFact): void {
    const pending = [root]
    for (const type of pending) {
      pending.push(...typesWithin(type))
      if (type.kind !== 'object' || type.shape.origin !== 'application' || !this.#isNew(type.shape)) continue
      for (const property of type.shape.properties.values()) {
        if (property.origin === 'application') pending.push(property.type)
      }
      for (const subtype of this.build.classes.subtypesOf(type)) pending.push(subtype.type)
      const facts = type.shape.class
      if (!facts) continue
      if (!facts.isAbstract) this.found.set(facts.qualifiedName, facts)
      pending.push(...facts.fields.values())
    }
  }

  #isNew({ id, properties, name }: Shape): boolean {
    const family = [name, ...properties.keys()].join()
    const ids = this.#seen.get(family) ?? new Set()
    if (ids.has(id) || ids.size >= maxShapesOfOneName) return false
    this.#seen.set(family, ids.add(id))
    return true
  }
}

/** Former names by the present one. */
function readRenames(build: Build, classes: ReadonlyMap<string, ClassFacts>): Map<string, string[]> {
  const name = 'gusset.session.renamedClasses'
  const { constants, entry } = build.config
  const formerNames = new Map<string, string[]>()
  for (const pair of constants.list(name)) {
    const [former, present = '', ...extra] = pair.split('=').map((part) => part.trim())
    if (former && extra.length === 0 && classes.has(present) && !classes.has(former)) {
      formerNames.set(present, [...(formerNames.get(present) ?? []), former])
    } else {
      const expected = 'pairs of old.Name=new.Name, of which only the new class is one that sessions hold'
      build.report(invalidSessionSetting(constants.get(name)?.position ?? entry, name, pair, expected))
    }
  }
  return formerNames
}
