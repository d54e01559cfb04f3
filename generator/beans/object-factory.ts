import { invalidObjectFactory, javaObjectFactory } from '../diagnostics/catalogue/beans.js'
import { nearest } from '../diagnostics/suggest.js'
import { perBuild } from '../link/build.js'
import { classDefinition } from './candidates.js'
import type { Definition } from './definition.js'
import { classOfBean } from './product.js'
import { registryOf } from './registry.js'

/** Struts' own factory and Spring's: what the generated wiring stands in for. */
const builtIn =
  /^(?:spring|struts|default|(?:org\.apache\.struts2|com\.opensymphony)\.[\w.]*\.(?:Struts|WebWork)?(?:Spring)?ObjectFactory)$/

/** The bean that `struts.objectFactory` names, if it is the application's own. */
export const objectFactoryOf = perBuild((build): Definition | undefined => {
  const name = build.config.constants.get('struts.objectFactory')
  if (!name?.text) return undefined
  const registry = registryOf(build)
  const declared = registry.named(name.text)
  if (builtIn.test(name.text) && !(declared && classOfBean(build, declared))) return undefined
  // Struts knows a `<bean>` by its type too, so others may have the factory's name.
  const element = build.config.beans.find(
    (bean) => bean.name === name.text && bean.type?.text.endsWith('ObjectFactory'),
  )
  if (element && !build.classes.find(element.className))
    return void build.report(javaObjectFactory(name.position, element.className.text))
  const facts = declared ? classOfBean(build, declared) : build.classes.find(name)
  if (facts?.shape.methods.has('buildBean')) return declared ?? classDefinition(build, facts)
  const known = ['spring', 'struts', ...build.classes.names(), ...build.config.beans.flatMap((bean) => bean.name ?? [])]
  const isForeign = !facts && !name.text.includes('#') && !declared && !nearest(name.text, known)
  build.report(
    isForeign ? javaObjectFactory(name.position, name.text) : invalidObjectFactory(name.position, name.text, known),
  )
  return undefined
})
