export type { Locale } from './definition.js'
export { localeOf } from './locales.js'
export { textFor } from './text-for.js'
