export type { Markup } from './html.js'
