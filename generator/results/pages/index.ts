import type { BuiltInResult } from '../result.js'
import { freemarker } from './freemarker.js'
import { tiles } from './tiles.js'

export const pageResults: readonly BuiltInResult[] = [freemarker, tiles]
