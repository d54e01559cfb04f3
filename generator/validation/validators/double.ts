import { type Code, code, join, runtime } from '../../../templates/code.js'
import { numberSetting, type Setting, setting } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { forEachItem } from './items.js'
import { expectKinds, numberKinds } from './range.js'

const bounds = ['minInclusive', 'maxInclusive', 'minExclusive', 'maxExclusive']

export const double: BundledValidator = {
  name: 'double',
  javaClass: 'DoubleRangeFieldValidator',
  subject: 'field',
  params: bounds,
  compile(check) {
    expectKinds(check, numberKinds, 'a number')
    const settings = bounds.map((name) => setting(check, name))
    const [min, max, above, below] = settings
    const names = Object.fromEntries(bounds.map((name, index) => [name, settings[index]?.computed]))
    return forEachItem(check.value, (item) => {
      const test = (name: string, low?: Setting, high?: Setting): Code =>
        code`${runtime(name)}(${item.code}, ${numberSetting(low, 'decimal')}, ${numberSetting(high, 'decimal')})`
      const exclusive = (above || below) && test('isNotStrictlyBetween', above, below)
      const inclusive = (min || max || !exclusive) && test('isOutside', min, max)
      return check.failIf(join([inclusive, exclusive], code` || `), { ...names, currentValue: item })
    })
  },
}
