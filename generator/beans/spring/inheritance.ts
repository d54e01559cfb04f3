import type { Assignment, Definition, Recipe } from '../definition.js'

/** A child bean with what it takes from its parent. As in Spring, laziness and autowiring are never inherited. */
export function inherit(child: Definition, parent: Definition): Definition {
  const properties = new Map<string, Assignment>()
  for (const { name, value } of [...(parent.properties ?? []), ...(child.properties ?? [])]) {
    properties.set(name.text, { name, value: merged(value, properties.get(name.text)?.value) })
  }
  const own = child.arguments ?? []
  const kept = (parent.arguments ?? []).filter(
    ({ name, index }) =>
      !own.some((one) => (name ?? index) !== undefined && (one.name ?? one.index) === (name ?? index)),
  )
  return {
    ...child,
    parent: undefined,
    fault: parent.fault,
    className: child.className ?? parent.className,
    class: child.className ? undefined : parent.class,
    value: child.value ?? (child.className ? undefined : parent.value),
    scope: child.scope ?? parent.scope,
    factoryBean: child.factoryBean ?? parent.factoryBean,
    factoryMethod: child.factoryMethod ?? parent.factoryMethod,
    init: child.init ?? parent.init,
    destroy: child.destroy ?? parent.destroy,
    arguments: [...kept, ...own],
    properties: [...properties.values()],
  }
}

function merged(own: Recipe, inherited: Recipe | undefined): Recipe {
  if (own.kind === 'list' && own.merges && inherited?.kind === 'list') {
    return { ...own, items: [...inherited.items, ...own.items] }
  }
  if (own.kind === 'map' && own.merges && inherited?.kind === 'map') {
    return { ...own, entries: [...inherited.entries, ...own.entries] }
  }
  return own
}

/** What a bean of one of these Java classes amounts to: a proxy's target, or the content of a string or collection. */
export function wrappedValue({ className, properties, arguments: given }: Definition): Recipe | undefined {
  const name = className?.text ?? ''
  if (/^java\.(?:lang\.(?:String|Integer|Long|Double|Boolean)|util\.\w*(?:List|Set|Map))$/.test(name))
    return given?.[0]?.value
  if (!/^org\.springframework\..*\.(?:TransactionProxy|List|Set|Map)FactoryBean$/.test(name)) return undefined
  return properties?.find((property) => /^(?:target|source(?:List|Set|Map))$/.test(property.name.text))?.value
}
