import { HttpError } from '../http/errors.js'

/**
 * Stands for code that is still Java, and is answered with 501. The build looks for this `throw`: it counts the method
 * as left to port, and its routes as those for `GUSSET_FALLBACK_URL`.
 * @example save(): string { throw new NotPortedError('shop.OrderAction.save') }
 */
export class NotPortedError extends HttpError {
  override name = 'NotPortedError'

  constructor(member: string) {
    super(501, `${member} is not ported yet.`)
  }
}

/** In the place of a bean that cannot be made until its class is ported. */
export function unportedBean<T>(reason: string): T {
  throw new HttpError(501, reason)
}
