import { error, note, warning } from '../diagnostic.js'

export const securityConstraintNotApplied = warning(
  'security_constraint_not_applied',
  'web.xml protects URLs, and Gusset does not: they are open to everyone.',
  (patterns: readonly string[]) => ({
    message: `THIS SECURITY CONSTRAINT IS NOT ENFORCED. Anyone can reach ${patterns.join(', ') || 'its URLs'}, over plain HTTP too.`,
    fix: 'Before you deploy, protect them with an interceptor such as "roles" or in a proxy; then remove the constraint.',
  }),
)

export const webComponentNotApplied = warning(
  'web_component_not_applied',
  'A filter, servlet or listener of web.xml is Java code, which does not run.',
  (kind: string, name: string, patterns: readonly string[], advice: string) => ({
    message: `The ${kind} ${name}${patterns.length > 0 ? ` for ${patterns.join(', ')}` : ''} is not applied.`,
    fix: `${advice}, then remove it from web.xml.`,
  }),
)

export const webSettingNotApplied = note(
  'web_setting_not_applied',
  'A setting of web.xml is for a servlet container, and has no effect.',
  (what: string) => ({ message: `${what} in web.xml is not applied.`, fix: 'Remove it if nothing depends on it.' }),
)

export const invalidWebSetting = error(
  'invalid_web_setting',
  'A value in web.xml is missing or not of the kind that it takes.',
  (element: string, expected: string) => ({ message: `<${element}> needs ${expected}.`, fix: `Give it ${expected}.` }),
)

export const providerNotFound = error(
  'provider_not_found',
  'A config provider’s module does not exist, or does not export a function.',
  (name: string, cause: string) => ({
    message: `The config provider "${name}" ${cause}.`,
    fix: 'A provider is a module with: export default defineConfig((config) => { ... })',
  }),
)

export const providerFailed = error(
  'provider_failed',
  'A config provider does not compile, or throws.',
  (cause: string) => ({
    message: `The config provider failed: ${cause}`,
    fix: 'Correct it. The build runs it, so it cannot use generated/ or anything that needs a running server.',
  }),
)

export const invalidOption = error(
  'invalid_option',
  'A config provider or a convention decorator is given an unknown option, or a value of the wrong kind.',
  (message: string, fix: string) => ({ message, fix }),
)

export const unmappedMark = warning(
  'unmapped_mark',
  'A convention decorator is on a method that is no action.',
  (mark: string, method: string) => ({
    message: `@${mark} has no effect, because ${method}() is not mapped as an action.`,
    fix: 'Add @Action to the method, or move the decorator to the class.',
  }),
)

export const unreadablePackageJson = warning(
  'unreadable_package_json',
  'A package.json is not JSON, so the plugins among its dependencies are not found.',
  (cause: string) => ({
    message: `No plugin is loaded from this file’s dependencies: ${cause}`,
    fix: 'Correct the JSON.',
  }),
)
