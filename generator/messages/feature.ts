import { array, type Code, code, object, runtime, runtimeType } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import { invalidLocale } from '../diagnostics/catalogue/expressions.js'
import { type Build, perBuild } from '../link/build.js'
import type { Feature } from '../link/feature.js'
import { localeTag } from './bundle-files.js'
import { bundlesOfClass, globalBundles } from './bundles.js'
import { dependsOnLocale, impliedRules } from './i18n.js'
import { checkKeysInSources } from './keys.js'
import { localeUsage } from './usage.js'

const textsByClass = perBuild(() => new Map<string, Code | undefined>())

/** Classes that see the same bundles share one list. */
function textsOf(build: Build, facts: ClassFacts): Code | undefined {
  const known = textsByClass(build)
  if (!known.has(facts.shape.id)) {
    const own = bundlesOfClass(build, facts)
    const isGlobalFirst = own.length > 0 && build.config.constants.flag('struts.i18n.search.defaultbundles.first')
    const bundles = isGlobalFirst ? [...globalBundles(build), ...own] : own
    const placement = { file: 'messages.ts', name: 'texts' }
    known.set(
      facts.shape.id,
      bundles.length > 0 ? build.declare.constant(placement, array(bundles), runtimeType('Texts')) : undefined,
    )
  }
  return known.get(facts.shape.id)
}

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
    const settings = object({ fixed: fixedLocale(build), rules: impliedRules(build).rules })
    const isNeeded = localeUsage(build).isUsed || dependsOnLocale(build)
    return {
      resolveLocale: isNeeded ? code`${runtime('localeResolver')}(${settings})` : undefined,
      globalTexts: bundles.length > 0 ? array(bundles) : undefined,
    }
  },
}
