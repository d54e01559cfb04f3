import { numberSetting } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { compileRange, expectKinds, numberKinds } from './range.js'

// The three differ only in Java's width, which the field's own type settles here.
const wholeNumber = (name: string, javaClass: string): BundledValidator => ({
  name,
  javaClass,
  subject: 'field',
  params: ['min', 'max'],
  compile(check) {
    expectKinds(check, numberKinds, 'a number')
    return compileRange(check, (bound) => numberSetting(bound, 'whole'))
  },
})

export const int = wholeNumber('int', 'IntRangeFieldValidator')
export const long = wholeNumber('long', 'LongRangeFieldValidator')
export const short = wholeNumber('short', 'ShortRangeFieldValidator')
