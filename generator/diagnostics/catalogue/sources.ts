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
