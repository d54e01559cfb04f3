import type { BuiltInResult } from '../result.js'
import { chainResult } from './chain.js'
import { dispatcher } from './dispatcher.js'
import { httpHeader } from './http-header.js'
import { jsonActionRedirect } from './json-action-redirect.js'
import { plainText } from './plain-text.js'
import { redirect } from './redirect.js'
import { redirectAction } from './redirect-action.js'

export const navigationResults: readonly BuiltInResult[] = [
  chainResult,
  dispatcher,
  httpHeader,
  jsonActionRedirect,
  plainText,
  redirect,
  redirectAction,
]
