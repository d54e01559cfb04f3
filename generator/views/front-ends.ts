import { freemarker } from './freemarker/index.js'
import { jsp } from './jsp/index.js'
import type { FrontEnd } from './tree.js'
import { typescriptViews } from './typescript/index.js'

/** A function, because a front end's tags include other views and so lead back to this list. */
export const frontEnds = (): readonly FrontEnd[] => [jsp, freemarker, typescriptViews]
