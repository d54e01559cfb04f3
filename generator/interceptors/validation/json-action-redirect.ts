import { code, runtime } from '../../../templates/code.js'
import { redirectAction } from '../../results/navigation/redirect-action.js'
import type { BuiltInResult } from '../../results/result.js'
import { isSwitchedOn, switches } from './json-validation.js'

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
