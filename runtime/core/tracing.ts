import { channel } from 'node:diagnostics_channel'
import type { ActionRequest } from '../http/request.js'
import type { ActionResponse } from '../http/response.js'
import type { Exchange } from './exchange.js'

export const requestStarted = /* @__PURE__ */ channel('gusset:request:start')
export const requestFailed = /* @__PURE__ */ channel('gusset:request:error')
export const requestEnded = /* @__PURE__ */ channel('gusset:request:end')

interface Trace {
  readonly requestId: string
  /** The same object in all the messages of one request. */
  readonly request: ActionRequest
  readonly response: ActionResponse
}

export function traceOf({ requestId, request, response }: Exchange): Trace {
  return { requestId, request, response }
}
