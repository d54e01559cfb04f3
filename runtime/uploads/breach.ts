import type { Exchange } from '../core/exchange.js'
import { Slot } from '../core/slot.js'
import { BadRequestError } from '../http/errors.js'

/** A multipart body that passed a limit. An upload interceptor makes an action error of it; else it is the answer. */
export class Breach extends BadRequestError {
  constructor(
    message: string,
    /** The last part of its key in Struts' bundle, `struts.messages.upload.error.*`. */
    readonly key: string,
    readonly details: readonly (string | number)[],
  ) {
    super(413, message)
  }
}

export const unreportedBreach = /* @__PURE__ */ new Slot<Breach | undefined>()

/** The form was discarded, so an action that cannot be told of that must not run as if it had been empty. */
export function refuseUnreportedBreach(exchange: Exchange): void {
  const breach = unreportedBreach.get(exchange)
  if (breach) throw breach
}
