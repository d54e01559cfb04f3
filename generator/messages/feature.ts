import { array, type Code, code, object, runtime, runtimeType } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import { invalidLocale } from '../diagnostics/catalogue/expressions.js'
import { type Build, perKey } from '../link/build.js'
import type { Feature } from '../link/feature.js'
import { featuresInUse } from '../link/features-in-use.js'
import { localeTag } from './bundle-files.js'
import { bundlesOfClass, globalBundles } from './bundles.js'
import { dependsOnLocale, impliedRules } from './i18n.js'
import { checkKeysInSources } from './keys.js'

/** Classes that see the same bundles share one list. */
const textsOf = perKey((build, facts: ClassFacts): Code | undefined => {
  const own = bundlesOfClass(build, facts)
  if (own.length === 0) return undefined
  const isGlobalFirst = build.config.constants.flag('struts.i18n.search.defaultbundles.first')
  const bundles = isGlobalFirst ? [...globalBundles(build), ...own] : own
  return build.declare.constant({ file: 'messages.ts', name: 'texts' }, array(bundles), runtimeType('Texts'))
})

function fixedLocale({ config, report }: Build): string | undefined {
  const constant = config.constants.get('struts.locale')
  if (!constant?.text) return undefined
  const tag = localeTag(constant.text.replace(/\..*/, ''))
  if (!tag) report(invalidLocale(constant.position, constant.text, 'a locale such as en or de_CH'))
  return tag
}

export const messageFeature: Feature = {
  prepare({ build, route }) {
    const texts = textsOf(build, route.class)
    return texts && code`context.texts = ${texts}`
  },

  define(build) {
    checkKeysInSources(build)
    const bundles = globalBundles(build)
    const settings = object({ fixed: fixedLocale(build), rules: impliedRules(build).keys()[0] })
    const isNeeded = featuresInUse(build).has('locale') || dependsOnLocale(build)
    return {
      resolveLocale: isNeeded ? code`${runtime('localeResolver')}(${settings})` : undefined,
      globalTexts: bundles.length > 0 ? array(bundles) : undefined,
    }
  },
}
