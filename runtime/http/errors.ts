/** Ends a request with a status of its own. The message goes to the log, never to the client. */
export class HttpError extends Error {
  override name = 'HttpError'

  constructor(
    readonly status: number,
    message = '',
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** A request that passed a limit or is malformed. The client is told why, so the message must hold no secret. */
export class BadRequestError extends HttpError {
  override name = 'BadRequestError'
}

/** Typed as returning, so that generated code after it is not "unreachable" to the compiler. */
export function refuse(status: number, reason: string): void {
  throw new HttpError(status, reason)
}

/** For a feature that the build left out because no source seemed to use it. */
export function missingFeature(feature: string, constant: string): never {
  throw new Error(`This application was built without ${feature}. Set the constant ${constant} to true.`)
}

/** Stands in the dispatch table for an action that the build could not link. */
export function refusing(status: number, reason: string): () => never {
  return () => {
    throw new HttpError(status, reason)
  }
}
