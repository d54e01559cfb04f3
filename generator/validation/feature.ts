import type { ClassFacts } from '../classes/facts.js'
import { awareRoles } from '../classes/roles.js'
import { parseXml } from '../config/xml.js'
import {
  markWithoutInterceptor,
  orphanValidationFile,
  undeclaredRole,
  unknownValidationAlias,
} from '../diagnostics/catalogue/validation.js'
import { httpMethodMarks } from '../interceptors/security/http-method.js'
import { type Build, perKey } from '../link/build.js'
import type { Feature } from '../link/feature.js'
import type { Route } from '../link/routes.js'
import { aliasesOf, usedFiles, validationFiles } from './files.js'

/** It adds no code. It reports rules and marks that were written and will never act. */
export const validationFeature: Feature = {
  define(build) {
    reportUnusedFiles(build)
    for (const route of build.routes.all()) reportIdleMarks(build, route)
    for (const facts of new Set(build.routes.all().map((route) => route.class))) reportUndeclaredRoles(build, facts)
    return {}
  },
}

function reportUnusedFiles(build: Build): void {
  const { byOwner } = validationFiles(build)
  const unused = [...byOwner.values()].flat().filter(({ path }) => !usedFiles(build).has(path))
  if (unused.length === 0) return
  const routes = build.routes.all()
  const actionAliases = new Set(routes.flatMap((route) => aliasesOf(build, route)))
  const classes = new Set(build.classes.names())
  const actionClasses = new Set(routes.map((route) => route.class.qualifiedName))
  for (const { path, owner, alias } of unused) {
    const position = { file: path, line: 1, column: 1 }
    // Some applications have a Struts configuration file called struts-validation.xml.
    const root = build.files.parse(path, parseXml, () => {})?.root.name ?? 'validators'
    if (root !== 'validators') continue
    if (!classes.has(owner) && !build.files.resources().has(`${owner.replaceAll('.', '/')}.ts`)) {
      build.report(orphanValidationFile(position, owner, classes))
    } else if (alias && actionClasses.has(owner) && !actionAliases.has(alias)) {
      build.report(
        unknownValidationAlias(
          position,
          alias,
          routes.map(({ name }) => name),
        ),
      )
    }
  }
}

const reportIdleMarks = perKey((build, route: Route): void => {
  const hookMarks = [...route.class.shape.methods.values()]
    .flatMap(({ marks }) => marks)
    .filter(({ name }) => name === 'Before' || name === 'BeforeResult' || name === 'After')
  const marksByInterceptor = { httpMethod: httpMethodMarks(route), annotationWorkflow: hookMarks }
  for (const [id, [mark]] of Object.entries(marksByInterceptor)) {
    const isListed = route.config.interceptors.some(
      ({ implementation }) => implementation.kind === 'built-in' && implementation.id === id,
    )
    if (mark && !isListed) build.report(markWithoutInterceptor(mark.position, mark.name, route.config.name, id))
  }
})

const rolesByMethod = [
  ['prepare', 'Preparable'],
  ['getModel', 'ModelDriven'],
  ['setSession', 'SessionAware'],
  ...Object.entries(awareRoles).map(([role, subject]) => [`with${subject}`, role] as const),
] as const

/** Elsewhere in TypeScript, having an interface's methods is enough. */
const reportUndeclaredRoles = perKey((build, { name, roles, shape }: ClassFacts): void => {
  for (const [methodName, role] of rolesByMethod) {
    const method = shape.methods.get(methodName)
    if (method && !roles.has(role)) build.report(undeclaredRole(method.position, name, methodName, role))
  }
})
