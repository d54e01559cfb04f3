import { parseXml } from '../config/xml.js'
import { invalidBean } from '../diagnostics/catalogue/beans.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { perBuild } from '../link/build.js'
import { usualCallbacks } from './components.js'
import type { Definition } from './definition.js'

export interface WebWorkComponent {
  readonly definition: Definition
  /** The simple name of the interface by which an action asks for it. */
  readonly enabler: string
}

/** What components.xml, the file of WebWork's own container, declares. */
export const webWorkComponents = perBuild(({ files, config, report }): readonly WebWorkComponent[] => {
  const path = config.dialect === 'webwork' ? files.resources().get('components.xml') : undefined
  const root = path === undefined ? undefined : files.parse(path, parseXml, report)?.root
  return (root?.name === 'components' ? root.children : []).flatMap(({ children, position }) => {
    const part = (name: string): Located | undefined => children.find((child) => child.name === name)?.text
    const [className, enabler, scope] = [part('class'), part('enabler'), part('scope')]
    if (!className || !enabler) {
      report(invalidBean(position, 'A component needs a <class> and an <enabler>.', 'Add the one that is missing.'))
      return []
    }
    const destroy = { text: 'dispose', position, isOptional: true }
    const { init } = usualCallbacks(className)
    const definition: Definition = { names: [], position, className, scope, autowiring: 'type', init, destroy }
    return [{ definition, enabler: enabler.text.replace(/^.*[.$]/, '') }]
  })
})
