import { missingValidatorParam } from '../../diagnostics/catalogue/validation.js'
import { RuleFault } from '../settings.js'
import type { BundledValidator } from '../validator.js'
import { compileTest, patternSetting } from './pattern.js'

/** `expression` is the older name. */
export const patternParams = ['regex', 'expression']

export const regex: BundledValidator = {
  name: 'regex',
  javaClass: 'RegexFieldValidator',
  subject: 'field',
  params: [...patternParams, 'caseSensitive', 'trim'],
  compile(check) {
    const pattern = patternSetting(check, patternParams, true)
    if (!pattern) throw new RuleFault(missingValidatorParam(check.rule.position, check.rule.type.text, 'regex'))
    return compileTest(check, pattern)
  },
}
