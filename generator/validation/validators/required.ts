import { code, runtime } from '../../../templates/code.js'
import type { BundledValidator } from '../validator.js'

export const required: BundledValidator = {
  name: 'required',
  javaClass: 'RequiredFieldValidator',
  subject: 'field',
  params: [],
  compile: (check) => check.failIf(code`${runtime('isMissing')}(${check.value.code})`),
}
