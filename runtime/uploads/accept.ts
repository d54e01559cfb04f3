import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'
import { BadRequestError } from '../http/errors.js'
import { findText } from '../text/find.js'
import { type Breach, refuseUnreportedBreach, unreportedBreach } from './breach.js'
import { receivedFiles } from './receive.js'
import type { UploadedFile } from './uploaded-file.js'

/** The params of an upload interceptor. A lazy one that gave nothing is `NaN` or empty, and lets no file through. */
export interface UploadPolicy {
  readonly maximumSize?: number
  readonly allowedTypes?: readonly string[]
  readonly allowedExtensions?: readonly string[]
}

type ErrorCollector = Pick<ValidationAware, 'addActionError' | 'addFieldError'>

export function isMultipart({ exchange }: Context): boolean {
  return receivedFiles.get(exchange) !== undefined
}

/** The files that the policy lets through. The others become the action's errors; if it has none, the answer. */
export function acceptFiles(
  context: Context,
  action: ErrorCollector | undefined,
  policy: UploadPolicy,
): UploadedFile[] {
  const { exchange } = context
  const breach = unreportedBreach.get(exchange)
  if (!action) refuseUnreportedBreach(exchange)
  else if (breach) {
    unreportedBreach.set(exchange, undefined)
    action.addActionError(breachText(context, breach))
  }
  const accepted = (receivedFiles.get(exchange) ?? []).filter((file) => {
    const problems = file.size === 0 ? [emptyFile(context, file)] : problemsOf(context, file, policy)
    for (const problem of problems) {
      if (!action) throw new BadRequestError(400, problem)
      if (file.size === 0) action.addActionError(problem)
      else action.addFieldError(file.inputName, problem)
    }
    return problems.length === 0
  })
  return [...receivedFiles.set(exchange, accepted)]
}

/** Struts 7 renamed three keys, and the bundles of older applications have the former names. */
function breachText(context: Context, { key, details, message }: Breach): string {
  const text = (name: string, args = details): string | undefined =>
    findText(context, `struts.messages.upload.error.${name}`, args)
  const current = text(key)
  if (current !== undefined) return current
  if (key === 'FileUploadSizeException') return text('SizeLimitExceededException') ?? message
  if (key === 'FileUploadFileCountLimitException') return text('FileCountLimitExceededException') ?? message
  if (key === 'FileUploadByteCountLimitException')
    return text('FileSizeLimitExceededException', details.slice(1)) ?? message
  return message
}

function emptyFile(context: Context, { originalName, inputName }: UploadedFile): string {
  const text = findText(context, 'struts.messages.upload.error.IllegalArgumentException', [originalName, inputName])
  return text ?? `File ${originalName} for field ${inputName} is empty (0 bytes). Empty file uploads are not allowed.`
}

function problemsOf(context: Context, file: UploadedFile, policy: UploadPolicy): string[] {
  const { maximumSize = Infinity, allowedTypes, allowedExtensions } = policy
  const { inputName, originalName, contentType, size } = file
  const problems: string[] = []
  // Where Struts' messages have the name of the temporary file, these have the client's name again.
  const add = (key: string, fallback: string, ...details: string[]): void => {
    const text = findText(context, `struts.messages.error.${key}`, [inputName, originalName, originalName, ...details])
    problems.push(text ?? fallback)
  }
  const subject = `${inputName} "${originalName}"`
  if (allowedExtensions?.some((extension) => originalName.toLowerCase().endsWith(extension.toLowerCase())) === false) {
    add('file.extension.not.allowed', `File extension not allowed: ${subject} ${contentType}`, contentType)
  }
  if (allowedTypes?.some((pattern) => matchesType(pattern.toLowerCase(), contentType)) === false) {
    add('content.type.not.allowed', `Content-Type not allowed: ${subject} ${contentType}`, contentType)
  }
  if (!(size <= maximumSize)) {
    const limit = maximumSize.toLocaleString(context.locale.tag)
    const fallback = `The file is too large to be uploaded: ${subject} has size ${size} and the limit is ${limit}`
    add('file.too.large', fallback, String(size), limit)
  }
  return problems
}

/** `image/*` */
function matchesType(pattern: string, type: string): boolean {
  const pieces = pattern.split('*')
  return pieces.length === 1 ? pattern === type : type.startsWith(pieces[0] ?? '') && type.endsWith(pieces.at(-1) ?? '')
}
