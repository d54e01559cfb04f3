export { SkipValidation } from './marks.js'
