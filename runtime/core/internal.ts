export { refuse } from '../http/errors.js'
export { Context } from './context.js'
export { Invocation } from './invocation.js'
