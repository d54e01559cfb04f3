import type { ValidationAware } from '../actions/action-support.js'

/** An error in a visited object as a whole belongs to the field that holds it. `path` is `''`, or ends in a dot. */
export function addObjectError(action: ValidationAware, path: string, message: string): void {
  if (path === '') action.addActionError(message)
  else action.addFieldError(path.slice(0, -1), message)
}
