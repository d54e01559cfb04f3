import { code, list, runtime } from '../../../templates/code.js'
import { canReject } from '../../binding/bindable.js'
import { filterParams, rulesArgument } from '../../binding/rules.js'
import {
  type BindingStep,
  binderFor,
  bindingTargets,
  targetsBind,
  withAsyncConversions,
} from '../../binding/targets.js'
import { isBuiltIn } from '../../config/built-in-id.js'
import { uploadsNotReceived } from '../../diagnostics/catalogue/binding.js'
import type { Skipped } from '../../link/chain.js'
import type { BuiltInInterceptor } from '../interceptor.js'
import { isUploadInterceptor, takesFiles } from './file-upload.js'
import { foldedMarkers } from './markers.js'
import { neighbours } from './neighbours.js'

export const params: BuiltInInterceptor = {
  id: 'params',
  // Shorter paths always go first, which is what `ordered` asks for.
  params: [...filterParams, 'ordered'],
  filtersMethods: true,
  step(config, chain): BindingStep | Skipped {
    const { build, route } = chain
    const targets = bindingTargets(chain)
    if (takesFiles(chain, targets) && !route.config.interceptors.some(isUploadInterceptor)) {
      build.report(uploadsNotReceived(route.config.position, route.class.name))
    }
    const explains = !neighbours(config, chain).inner.some(isBuiltIn('params'))
    if (targets.length === 0 && !(build.isDev && explains)) return { skipped: 'the action has no Param' }
    const rules = rulesArgument(chain, targets, config.params, {
      markers: foldedMarkers(config, chain, targets),
      explains,
    })
    const binder = targets.length > 0 ? binderFor(chain, targets) : code`() => false`
    const bind = code`${runtime('bindParameters')}(context, action, ${list([binder, ...rules])})`
    return { before: withAsyncConversions(targets, bind), rejects: targetsBind(targets, canReject) }
  },
}
