import { type Code, code, lines, object, runtime } from '../../../templates/code.js'
import { isFile } from '../../binding/bindable.js'
import { useUploads } from '../../binding/feature.js'
import { type BindingStep, binderFor, bindingTargets, type Target, targetsBind } from '../../binding/targets.js'
import { collectsErrors, roleMethod } from '../../classes/roles.js'
import { isBuiltIn } from '../../config/built-in-id.js'
import type { InterceptorConfig, Params } from '../../config/model.js'
import { callMethod } from '../../link/calls.js'
import type { Chain, Skipped } from '../../link/chain.js'
import { isComputed, textList } from '../../link/computed-params.js'
import { numberParam } from '../../link/params.js'
import { useLocale } from '../../messages/index.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { neighbours } from './neighbours.js'

const ids = ['fileUpload', 'actionFileUpload']

export const isUploadInterceptor = isBuiltIn(...ids)

export function takesFiles({ route }: Chain, targets: readonly Target[]): boolean {
  return route.class.roles.has('UploadedFilesAware') || targetsBind(targets, isFile)
}

/** Struts has one interceptor for each style of upload. Here either serves both. */
export const uploadInterceptors: readonly BuiltInInterceptor[] = ids.map((id) => ({
  id,
  params: ['maximumSize', 'allowedTypes', 'allowedExtensions'],
  step: uploadStep,
}))

function uploadStep(config: InterceptorConfig, chain: Chain): BindingStep | Skipped {
  const { build, route } = chain
  const targets = bindingTargets(chain)
  const { inner } = neighbours(config, chain)
  // Listed twice, each applies its limits, and the inner one hands over what is left.
  const delivers = !inner.some(isUploadInterceptor)
  if (!takesFiles(chain, targets) && (delivers || config.params.size === 0)) {
    return { skipped: 'the action takes no files' }
  }
  useUploads(build)
  useLocale(build)
  const addsErrors = collectsErrors(route.class)
  const accept = code`${runtime('acceptFiles')}(context, ${addsErrors ? code`action` : code`undefined`}, ${policyOf(config.params, chain)})`
  const rejects = targetsBind(targets, ({ kind }) => kind === 'file')
  if (!delivers) return { before: code`if (${runtime('isMultipart')}(context)) ${accept}`, addsErrors, rejects: false }
  const receiver = roleMethod(route.class, 'UploadedFilesAware', 'withUploadedFiles')
  const deliveries = lines([
    targetsBind(targets, isFile) && code`${runtime('bindFiles')}(context, files, action, ${binderFor(chain, targets)})`,
    receiver && code`if (files.length > 0) ${callMethod(code`action`, receiver, [code`files`])}`,
  ])
  const before = code`
    if (${runtime('isMultipart')}(context)) {
      const files = ${accept}
      ${deliveries}
    }
  `
  return { before, addsErrors, rejects }
}

function policyOf(params: Params, chain: Chain): Code {
  const size = params.get('maximumSize')
  const listed = (name: string): Code | undefined =>
    params.get(name)?.text ? textList(chain, params, name) : undefined
  return object({
    maximumSize:
      size && isComputed(chain, size)
        ? code`Number(${chain.text(size)} || Number.NaN)`
        : numberParam(params, 'maximumSize', undefined, chain.build.report),
    allowedTypes: listed('allowedTypes'),
    allowedExtensions: listed('allowedExtensions'),
  })
}
