import { type Code, code, join, key, list, local } from '../../../templates/code.js'
import { fingerprint } from '../../../templates/fingerprint.js'
import type { MethodFact, PropertyFact, Shape, Signature, TypeFact } from '../../classes/facts.js'
import { spell, stringType } from '../../classes/types.js'
import type { Value } from '../../expressions/scope.js'
import type { Footprint, Site } from './site.js'
import { methodKey, propertyKey, signaturesOf, typeKey } from './type-keys.js'
import type { Usage } from './usage.js'
import { WatchedMap } from './watched-map.js'

/**
 * One value of the stack, as a parameter of a render function. An object's type is narrowed to the members that the
 * view reads, so that one function serves every class that has them.
 */
export class StackParameter {
  readonly value: Value
  readonly #type: TypeFact
  readonly #properties = new Map<string, PropertyFact>()
  readonly #methods = new Map<string, MethodFact>()

  constructor(
    name: Code,
    private readonly index: number,
    site: Site,
    private readonly footprint: Footprint,
  ) {
    const type = typeAt(site, index)
    this.#type = type
    this.#ask('form', (type) =>
      type.kind === 'object' ? [type.shape.origin, type.allowsNull, type.allowsUndefined].join() : typeKey(type),
    )
    this.value = { code: name, type: type.kind === 'object' ? { ...type, shape: this.#watch(type.shape) } : type }
  }

  /** Its type in the function's signature, and whether that is all of its type. */
  declare(usage: Usage): { readonly type: Code; readonly isWhole: boolean } {
    const { type } = this.value
    const isKnown = (name: string): boolean =>
      type.kind === 'object' &&
      (type.shape.methods.has(name) || type.shape.properties.has(name) || this.#isGetter(name))
    if (type.kind !== 'object' || usage.isWhole || ![...usage.members].every(isKnown)) {
      this.#ask('type', typeKey)
      return { type: spell(this.#type), isWhole: type.kind !== 'unknown' }
    }
    const getters = [...this.#properties.values()].filter(({ getter }) => !getter || !this.#methods.has(getter))
    const members = [...getters.map(spellProperty), ...[...this.#methods.values()].flatMap(spellMethod)]
    const spelling = members.length > 0 ? code`{ ${join(members, code`; `)} }` : code`object`
    return { type: spell({ ...type, spelling }), isWhole: false }
  }

  #isGetter(name: string): boolean {
    return [...this.#properties.values()].some(({ getter }) => getter === name)
  }

  #ask(id: string, question: (type: TypeFact) => string): void {
    const { index } = this
    this.footprint.ask(`stack ${index} ${id}`, (site) => question(typeAt(site, index)))
  }

  #watch(shape: Shape): Shape {
    const askType = (): void => this.#ask('type', typeKey)
    const property = (name: string): PropertyFact | undefined => {
      this.#ask(`.${name}`, (type) => propertyKey(widened(shapeOf(type)?.properties.get(name))))
      const found = widened(shape.properties.get(name))
      if (found?.readable) this.#properties.set(name, found)
      return found
    }
    const method = (name: string): MethodFact | undefined => {
      this.#ask(`.${name}()`, (type) => methodKey(shapeOf(type)?.methods.get(name)))
      const found = shape.methods.get(name)
      if (found) this.#methods.set(name, found)
      return found
    }
    const properties = new WatchedMap(property, () => shape.properties.keys(), askType)
    return new WatchedShape(shape, properties, new WatchedMap(method, () => shape.methods.keys(), askType), askType)
  }
}

class WatchedShape implements Shape {
  readonly name: string
  readonly origin: Shape['origin']

  constructor(
    private readonly shape: Shape,
    readonly properties: Shape['properties'],
    readonly methods: Shape['methods'],
    private readonly onIdentity: () => void,
  ) {
    this.name = shape.name
    this.origin = shape.origin
  }

  get id(): string {
    this.onIdentity()
    return this.shape.id
  }

  get class(): Shape['class'] {
    this.onIdentity()
    return this.shape.class
  }
}

const typeAt = (site: Site, index: number): TypeFact => (site.stack[index] as Value).type
const shapeOf = (type: TypeFact): Shape | undefined => (type.kind === 'object' ? type.shape : undefined)

/** `readonly title = 'Cart'` has a type of its own in each class, which would give each a function of its own. */
function widened(property: PropertyFact | undefined): PropertyFact | undefined {
  if (property?.type.kind !== 'enum' || property.writable) return property
  const { members, allowsNull, allowsUndefined, spelling } = property.type
  if (members.length > 1 || !fingerprint(spelling).startsWith("'")) return property
  // A fact's members are getters, which spreading would lose.
  const { name, owner, origin, marks, position, readable, writable, getter, setter, optional, paramDepth } = property
  const type = { ...stringType, allowsNull, allowsUndefined }
  return { name, owner, origin, marks, position, readable, writable, getter, setter, optional, paramDepth, type }
}

function spellProperty({ name, getter, optional, type }: PropertyFact): Code {
  if (getter) return code`${key(getter)}(): ${spell(type)}`
  return optional ? code`${key(name)}?: ${spell(type)}` : code`${key(name)}: ${spell(type)}`
}

function spellMethod(method: MethodFact): readonly Code[] {
  return signaturesOf(method).map((signature) => code`${key(method.name)}${spellSignature(signature)}`)
}

function spellSignature({ parameters, returns, isAsync }: Signature): Code {
  const spelt = parameters.map(({ type, optional, rest }, index) => {
    const name = local(`p${index + 1}`)
    if (rest) return type.kind === 'array' ? code`...${name}: ${spell(type)}` : code`...${name}: (${spell(type)})[]`
    return optional ? code`${name}?: ${spell(type)}` : code`${name}: ${spell(type)}`
  })
  const result = returns.kind === 'nothing' ? code`unknown` : spell(returns)
  return isAsync ? code`(${list(spelt)}): ${result} | PromiseLike<${result}>` : code`(${list(spelt)}): ${result}`
}
