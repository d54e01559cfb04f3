import { array, type Code, code, object, runtime, runtimeType } from '../../templates/code.js'
import type { Params } from '../config/model.js'
import { invalidLocale } from '../diagnostics/catalogue/expressions.js'
import { searchViews } from '../expressions/application-texts.js'
import type { BuiltInInterceptor } from '../interceptors/interceptor.js'
import { type Build, perBuildLedger, premise } from '../link/build.js'
import { listParam } from '../link/params.js'
import { useSessions } from '../sessions/feature.js'
import { bundleFiles, localeTag } from './bundle-files.js'
import { useLocale } from './usage.js'

const localeWords = (text: string): string[] =>
  /request_(?:only_|cookie_)?locale|\blocale\b|<[\w@]+[:.](?:date|number|formatDate|formatNumber)\b/.exec(text) ?? []

/** Chains are compiled before all that may read the locale is, so this goes by the application's files. */
export const dependsOnLocale: (build: Build) => boolean = premise(
  (build) =>
    build.config.constants.flag('gusset.locale.enabled') ||
    build.classes.mentions(/\b(?:locale|Locale)\b/) ||
    [...bundleFiles(build).values()].some((files) => files.size > 1 || !files.has('')) ||
    build.config.constants.list('struts.custom.i18n.resources').length > 0 ||
    searchViews(build, localeWords).length > 0,
)

/** Where the interceptor is left out and a number turns out to need the locale, its first parameters still count. */
export const impliedRules = perBuildLedger<Code>()

function storageKind(params: Params, { report }: Build): string {
  const param = params.get('localeStorage')
  const kind = param?.text.toLowerCase() || 'session'
  if (!param || /^(?:session|cookie|request|accept_language|none)$/.test(kind)) return kind
  report(invalidLocale(param.position, param.text, 'session, cookie, request or accept_language'))
  return 'session'
}

function supportedTags(params: Params, { report }: Build): Code | undefined {
  const position = params.get('supportedLocale')?.position
  const tags = listParam(params, 'supportedLocale').flatMap((text) => {
    const tag = localeTag(text)
    if (!tag && position) report(invalidLocale(position, text, 'a locale such as en or de_CH'))
    return tag ?? []
  })
  return tags.length > 0 ? array(tags) : undefined
}

export const i18n: BuiltInInterceptor = {
  id: 'i18n',
  params: [
    'parameterName',
    'requestOnlyParameterName',
    'requestCookieParameterName',
    'attributeName',
    'localeStorage',
    'supportedLocale',
  ],
  ignoresRoute: true,

  step({ params }, { build }) {
    const text = (name: string, fallback: string): string => params.get(name)?.text || fallback
    const kind = storageKind(params, build)
    const parameters = new Map([
      ['session', text('parameterName', 'request_locale')],
      ['cookie', text('requestCookieParameterName', 'request_cookie_locale')],
    ])
    const rules = {
      requestOnly: text('requestOnlyParameterName', 'request_only_locale'),
      parameter: parameters.get(kind),
      supported: supportedTags(params, build),
    }
    if (!dependsOnLocale(build)) {
      impliedRules(build).add(object(rules))
      return { skipped: 'nothing in the application depends on the locale' }
    }
    useLocale(build)
    if (kind === 'session') useSessions(build)
    const keeper = runtime(kind === 'session' ? 'localeInSession' : 'localeInCookie')
    const storage = parameters.has(kind) ? code`${keeper}(${text('attributeName', 'WW_TRANS_I18N_LOCALE')})` : undefined
    const placement = { file: 'messages.ts', name: 'localeRules' }
    const declared = build.declare.constant(
      placement,
      object({ ...rules, storage }, 'tall'),
      runtimeType('LocaleRules'),
    )
    return { before: code`${runtime('selectLocale')}(context, ${declared})` }
  },
}
