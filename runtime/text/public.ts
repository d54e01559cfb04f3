export type { Locale } from './definition.js'
