export { failsTest, hasWrongLength, isBlankText, isMissing, isNotStrictlyBetween, isOutside } from './checks.js'
export { addObjectError } from './errors.js'
export { isCardNumber, isEmailAddress, isWebAddress } from './formats.js'
export { checkSchema, checkSchemaNow } from './schema.js'
