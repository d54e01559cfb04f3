import { runtime } from '../../../templates/code.js'
import type { BundledValidator } from '../validator.js'
import { compileTest, patternSetting } from './pattern.js'
import { patternParams, regex } from './regex.js'

export const creditCard: BundledValidator = {
  name: 'creditcard',
  javaClass: 'CreditCardValidator',
  subject: 'field',
  params: regex.params,
  compile: (check) => compileTest(check, patternSetting(check, patternParams, false) ?? runtime('isCardNumber')),
}
