export { createFallback } from './fallback.js'
export { unportedBean } from './not-ported.js'
