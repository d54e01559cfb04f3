import type { BundledValidator } from '../validator.js'
import { conditionalVisitor } from './conditional-visitor.js'
import { conversion } from './conversion.js'
import { creditCard } from './credit-card.js'
import { date } from './date.js'
import { double } from './double.js'
import { email } from './email.js'
import { expression } from './expression.js'
import { fieldExpression } from './field-expression.js'
import { regex } from './regex.js'
import { required } from './required.js'
import { requiredString } from './required-string.js'
import { stringLength } from './string-length.js'
import { url } from './url.js'
import { visitor } from './visitor.js'
import { int, long, short } from './whole-number.js'

export const bundledValidators: readonly BundledValidator[] = [
  conditionalVisitor,
  conversion,
  creditCard,
  date,
  double,
  email,
  expression,
  fieldExpression,
  int,
  long,
  regex,
  required,
  requiredString,
  short,
  stringLength,
  url,
  visitor,
]
