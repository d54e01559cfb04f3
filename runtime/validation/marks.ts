import { type MethodMark, mark } from '../interceptors/marks.js'

/**
 * The `validation` interceptor leaves this method alone.
 * @example \@SkipValidation list() { ... }
 */
export const SkipValidation: MethodMark = mark
