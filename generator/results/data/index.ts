import type { BuiltInResult } from '../result.js'

export const dataResults: readonly BuiltInResult[] = []
