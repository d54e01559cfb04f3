import { code, runtime } from '../../../templates/code.js'
import type { BundledValidator } from '../validator.js'

export const conversion: BundledValidator = {
  name: 'conversion',
  javaClass: 'ConversionErrorFieldValidator',
  subject: 'field',
  // What was typed is always shown again, so this asks for nothing more.
  params: ['repopulateField'],
  compile: ({ failIf, fullName }) =>
    failIf(
      code`${runtime('hasConversionError')}(context, ${fullName})`,
      {},
      code`${runtime('conversionMessage')}(context, ${fullName})`,
    ),
}
