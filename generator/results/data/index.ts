import type { BuiltInResult } from '../result.js'
import { json } from './json.js'
import { postback } from './postback.js'
import { stream } from './stream.js'

export const dataResults: readonly BuiltInResult[] = [json, postback, stream]
