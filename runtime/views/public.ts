export type { Markup } from '../html/markup.js'
