import { posix } from 'node:path'
import { currentName } from '../../defaults/constants.js'
import { missingConfigInclude } from '../../diagnostics/catalogue/config.js'
import type { Report } from '../../diagnostics/diagnostic.js'
import type { ProjectFiles } from '../../project/files.js'
import type { ConstantDeclaration } from '../declarations.js'
import { splitList } from '../lists.js'
import { parseProperties } from '../properties.js'

/** webwork.properties, struts.properties, and the files that their `struts.custom.properties` names. */
export function readPropertiesFiles(files: ProjectFiles, report: Report): ConstantDeclaration[] {
  const read = (path: string): ConstantDeclaration[] =>
    [...(files.parse(path, parseProperties, report) ?? [])].map(([name, value]) => ({
      name,
      value,
      source: 'properties',
    }))
  const { config } = files.layout
  const constants = ['webwork.properties', 'struts.properties'].flatMap((name) => {
    const path = files.resources().get(name) ?? (config && posix.join(posix.dirname(config), name))
    return path ? read(path) : []
  })

  const custom = constants.findLast(({ name }) => currentName(name) === 'struts.custom.properties')
  return constants.concat(
    splitList(custom?.value).flatMap(({ text, position }) => {
      const name = `${text.replace(/\.properties$/, '').replaceAll('.', '/')}.properties`
      const path = files.resources().get(name)
      if (path === undefined) report(missingConfigInclude(position, name, files.resources().keys()))
      return path === undefined ? [] : read(path)
    }),
  )
}
