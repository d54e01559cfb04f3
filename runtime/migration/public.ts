export { NotPortedError } from './not-ported.js'
