import { code, lines, list, runtime } from '../../../templates/code.js'
import { toText } from '../../expressions/index.js'
import { trimArgument } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { forEachItem, itemsOf } from './items.js'
import { required } from './required.js'

export const requiredString: BundledValidator = {
  name: 'requiredstring',
  javaClass: 'RequiredStringValidator',
  subject: 'field',
  params: ['trim'],
  compile: (check) =>
    lines([
      itemsOf(check.value) && required.compile(check),
      forEachItem(check.value, (item) => {
        const isBlank = code`${runtime('isBlankText')}(${list([toText(item, check.scope), ...trimArgument(check)])})`
        return check.failIf(isBlank, { currentValue: item })
      }),
    ]),
}
