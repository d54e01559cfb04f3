import { type Code, code, object, runtime } from '../../../templates/code.js'
import { roleMethod } from '../../classes/roles.js'
import type { Params, ResultConfig } from '../../config/model.js'
import { badInterceptorSetting, unfitHelperClass } from '../../diagnostics/catalogue/validation.js'
import { type Build, perBuild } from '../../link/build.js'
import { callHook } from '../../link/calls.js'
import type { Chain } from '../../link/chain.js'
import { flagParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

const resultsWithoutPages = new Set([
  'httpheader',
  'json',
  'jsonActionRedirect',
  'plainText',
  'redirect',
  'redirectAction',
  'stream',
])

const mayRenderPage = ({ implementation }: ResultConfig): boolean =>
  implementation.kind === 'class' || !resultsWithoutPages.has(implementation.id)

const codeTakesNonces = perBuild((build) => build.classes.mentions(/\bcspNonce\b/))

export const csp: BuiltInInterceptor = {
  id: 'csp',
  params: ['enforcingMode', 'reportUri', 'reportTo', 'prependServletContext', 'cspSettingsClassName'],
  step({ params }, chain) {
    const { build, route } = chain
    const policy = {
      enforces: flagParam(params, 'enforcingMode', false, build.report) || undefined,
      reportUri: reportUri(params, build),
      reportTo: reportGroup(params, build),
      settings: ownSettings(params, chain),
    }
    if (Object.values(policy).some(Boolean)) {
      return { before: code`${runtime('useContentPolicy')}(context, ${object(policy)})` }
    }
    if (!route.config.results.some(mayRenderPage) && !codeTakesNonces(build)) {
      return { skipped: 'the policy neither blocks nor reports, and no result is a page that could take a nonce' }
    }
    return { before: code`${runtime('useContentPolicy')}(context)` }
  },
}

function reportUri(params: Params, build: Build): Code | undefined {
  const uri = params.get('reportUri')
  if (!uri?.text) return undefined
  const isPath = uri.text.startsWith('/')
  // A space, comma or semicolon would end the directive.
  if (/[^\x21-\x7e]|[;,]/.test(uri.text) || !(isPath || URL.canParse(uri.text))) {
    build.report(badInterceptorSetting(uri.position, 'reportUri', uri.text, 'a URL, or a path that starts with "/"'))
  }
  const prepends = isPath && flagParam(params, 'prependServletContext', true, build.report)
  return prepends ? code`context.request.contextPath + ${uri.text}` : code`${uri.text}`
}

function reportGroup(params: Params, build: Build): string | undefined {
  const group = params.get('reportTo')
  if (group && !/^[\w.-]*$/.test(group.text)) {
    build.report(badInterceptorSetting(group.position, 'reportTo', group.text, 'the name of a reporting endpoint'))
  }
  return group?.text || undefined
}

function ownSettings(params: Params, { build, route }: Chain): Code | undefined {
  const getter = roleMethod(route.class, 'CspSettingsAware', 'getCspSettings')
  if (getter) return callHook(getter)
  const name = params.get('cspSettingsClassName')
  if (!name?.text || name.text === 'org.apache.struts2.interceptor.csp.DefaultCspSettings') return undefined
  if (build.wiring.classOf(name)?.shape.methods.has('directives')) return build.wiring.shared(name)
  build.report(unfitHelperClass(name.position, name.text, 'CspSettings', 'directives'))
  return undefined
}
