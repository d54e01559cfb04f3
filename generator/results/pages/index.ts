import type { BuiltInResult } from '../result.js'

export const pageResults: readonly BuiltInResult[] = []
