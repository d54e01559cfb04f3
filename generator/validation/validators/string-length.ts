import { code, list, runtime } from '../../../templates/code.js'
import { toText } from '../../expressions/index.js'
import { numberSetting, setting, trimArgument } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { forEachItem } from './items.js'

export const stringLength: BundledValidator = {
  name: 'stringlength',
  javaClass: 'StringLengthFieldValidator',
  subject: 'field',
  params: ['minLength', 'maxLength', 'trim'],
  compile(check) {
    const [min, max] = [setting(check, 'minLength'), setting(check, 'maxLength')]
    const limits = [numberSetting(min, 'whole'), numberSetting(max, 'whole'), ...trimArgument(check)]
    return forEachItem(check.value, (item) =>
      check.failIf(code`${runtime('hasWrongLength')}(${list([toText(item, check.scope), ...limits])})`, {
        currentValue: item,
        minLength: min?.computed,
        maxLength: max?.computed,
      }),
    )
  },
}
