// The stored form outlives releases. docs/sessions.md describes it, and test/sessions/stored-form-1.json must always open.

/** Starts every stored value. A change that older releases would misread takes a new number. */
export const versionPrefix = '1:'

/** Well within the call stack, so that whatever was written can be read. */
export const maxDepth = 500

/** A value that the stored form cannot hold. */
export class UnstorableError extends TypeError {
  override name = 'UnstorableError'
}
