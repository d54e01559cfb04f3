export { SkipValidation } from './marks.js'
export type { Validator } from './validator.js'
