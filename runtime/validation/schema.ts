import type { ValidationAware } from '../actions/action-support.js'
import type { Pending } from '../core/pending.js'

/** The part of https://standardschema.dev that Gusset uses. */
interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => Pending<Verdict> }
}

interface Verdict {
  readonly issues?: readonly Issue[] | undefined
}

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export async function checkSchema(action: ValidationAware, schema: StandardSchema, input: unknown): Promise<void> {
  addIssues(action, await schema['~standard'].validate(input))
}

/** For a schema in which the build found nothing asynchronous. */
export function checkSchemaNow(action: ValidationAware, schema: StandardSchema, input: unknown): void {
  const verdict = schema['~standard'].validate(input)
  if (verdict instanceof Promise) {
    verdict.catch(() => {})
    throw new Error('A schema turned out to be asynchronous. Set the constant gusset.validation.awaitSchemas to true.')
  }
  addIssues(action, verdict)
}

function addIssues(action: ValidationAware, { issues }: Verdict): void {
  for (const { message, path } of issues ?? []) {
    if (path?.length) action.addFieldError(fieldName(path), message)
    else action.addActionError(message)
  }
}

/** As a form names it: `lines[0].count`. */
function fieldName(path: NonNullable<Issue['path']>): string {
  return path
    .map((segment) => (typeof segment === 'object' ? segment.key : segment))
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`))
    .join('')
}
