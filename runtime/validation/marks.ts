import { type MethodMark, mark } from '../core/mark.js'

/**
 * The `validation` interceptor leaves this method alone.
 * @example \@SkipValidation list() { ... }
 */
export const SkipValidation: MethodMark = mark
