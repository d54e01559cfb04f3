export type { Bindable, BindableField, BindableObject } from './bindable.js'
export { displayText } from './conversions.js'
export { bindableModel, bindableParameters } from './parameters.js'
export { bindableAt, isBindable } from './paths.js'
