import { code, runtime } from '../../../templates/code.js'
import { isSwitchedOn, switches } from '../../interceptors/validation/json-validation.js'
import type { BuiltInResult } from '../result.js'
import { redirectAction } from './redirect-action.js'

/** A `redirectAction` that tells a script under `jsonValidation` where to go. */
export const jsonActionRedirect: BuiltInResult = {
  ...redirectAction,
  id: 'jsonActionRedirect',
  compile: (config, chain) => code`
    ${redirectAction.compile(config, chain)}
    if (${isSwitchedOn(switches.validateJsonParam)} && !${isSwitchedOn(switches.validateOnlyParam)}) {
      ${runtime('sendRedirectAsJson')}(context)
    }
  `,
}
