import { type Code, code, list, nothing, runtime } from '../../../templates/code.js'
import { collectsErrors, modelGetter } from '../../classes/roles.js'
import { numberParam } from '../../link/params.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const switches = { validateJsonParam: 'struts.enableJSONValidation', validateOnlyParam: 'struts.validateOnly' }

export const isSwitchedOn = (parameter: string): Code => code`${runtime('isSwitchedOn')}(context, ${parameter})`

export const jsonValidation: BuiltInInterceptor = {
  id: 'jsonValidation',
  params: ['validationFailedStatus', 'validateJsonParam', 'validateOnlyParam', 'noEncodingSetParam'],
  filtersMethods: true,
  step({ params }, chain) {
    const asks = (name: keyof typeof switches): Code => isSwitchedOn(params.get(name)?.text ?? switches[name])
    const status = numberParam(params, 'validationFailedStatus', 400, chain.build.report)
    const details = [status < 0 ? 200 : status, ...(modelGetter(chain.route.class) ? ['model.'] : [])]
    const sendErrors = code`
      if (action.hasErrors()) {
        ${runtime('sendErrorsAsJson')}(context, action, ${list(details)})
        return ${chain.result('none')}
      }
    `
    return {
      before: code`
        if (${asks('validateJsonParam')}) {
          ${collectsErrors(chain.route.class) ? sendErrors : nothing}
          if (${asks('validateOnlyParam')}) {
            ${runtime('sendNoErrorsAsJson')}(context)
            return ${chain.result('none')}
          }
        }
      `,
    }
  },
}
