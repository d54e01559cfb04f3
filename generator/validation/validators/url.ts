import { runtime } from '../../../templates/code.js'
import type { BundledValidator } from '../validator.js'
import { compileTest, patternSetting } from './pattern.js'

export const url: BundledValidator = {
  name: 'url',
  javaClass: 'URLValidator',
  subject: 'field',
  params: ['urlRegex'],
  compile: (check) => compileTest(check, patternSetting(check, ['urlRegex'], false) ?? runtime('isWebAddress')),
}
