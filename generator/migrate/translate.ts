import type { Configuration } from '../config/model.js'
import type { ProjectFiles } from '../project/files.js'
import { Constants } from './java/constants.js'
import { Hierarchy } from './java/hierarchy.js'
import { annotationOf } from './java/model.js'
import type { JavaSources } from './java/sources.js'
import { BeanIndex } from './reach/beans.js'
import { conventionUses } from './reach/files.js'
import { Reach } from './reach/reach.js'
import { declaredUses, usesOf } from './reach/uses.js'
import { modulePath } from './shapes/imports.js'
import { writeModule } from './shapes/module.js'

/** The TypeScript for the Java that the copied files can reach, by its path in the project. */
export async function translate(
  sources: JavaSources,
  files: ProjectFiles,
  config: Configuration,
  hasConvention: boolean,
): Promise<Map<string, string>> {
  const hierarchy = new Hierarchy(sources)
  const byConvention = conventionUses(sources, config.constants, hasConvention)
  const uses = [
    ...usesOf(files, config),
    ...byConvention,
    ...(byConvention.length > 0 ? await declaredUses(files) : []),
  ]
  const reach = new Reach(sources, hierarchy, new BeanIndex(files, config, sources), uses)
  const classes = [...reach.files].flatMap((file) => file.classes)
  const rule = config.constants.get('struts.parameters.requireAnnotations')
  const isMarked = classes.some(({ fields, methods }) =>
    [...fields, ...methods].some((one) => annotationOf(one, 'StrutsParameter')),
  )
  const requiresAnnotations = rule && !rule.isDefault ? config.constants.flag(rule.name) : isMarked
  const program = {
    sources,
    hierarchy,
    constants: new Constants(sources, hierarchy),
    reach,
    classes,
    requiresAnnotations,
  }
  return new Map([...reach.files].map((file) => [`src/${modulePath(file)}.ts`, writeModule(program, file)]))
}
