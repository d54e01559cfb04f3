import type { ValidationAware } from '../actions/action-support.js'
import type { Context } from '../core/context.js'
import { findText } from '../text/find.js'
import { rejectionsOf } from './rejected.js'

export function addConversionErrors(context: Context, action: Pick<ValidationAware, 'addFieldError'>): void {
  const rejections = rejectionsOf(context)
  if (rejections) for (const name of rejections.keys()) action.addFieldError(name, conversionMessage(context, name))
}

/** The key for `items[2].price` is `invalid.fieldvalue.items.price`, and its `{0}` is the index. */
export function conversionMessage(context: Context, name: string): string {
  const indexes = [...name.matchAll(/\[(\d+)\]/g)].map((match) => match[1])
  return (
    findText(context, `invalid.fieldvalue.${name.replace(/\[\d+\]/g, '')}`, indexes) ??
    findText(context, 'xwork.default.invalid.fieldvalue', [name]) ??
    `Invalid field value for field "${name}".`
  )
}
