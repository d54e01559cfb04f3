import type { Code } from '../../../../../templates/code.js'
import type { Value } from '../../../../expressions/scope.js'
import type { Page } from '../../../page.js'
import type { Flag, Parts } from '../../tag.js'

/** What a theme lays out around a control. */
export interface Field {
  readonly id: Parts | undefined
  /** A local that holds its error messages. A control without a name has none. */
  readonly errors: Code | undefined
  readonly label: Parts | undefined
  readonly separator: Parts
  readonly isRequired: Flag
  readonly labelPosition: string | undefined
  readonly marksOnLeft: boolean
  readonly errorsBelow: boolean
  readonly tooltip: Parts | undefined
  readonly tooltipIcon: Parts | undefined
  /** From `<s:param name="after">`. */
  readonly after: Value | undefined
}

export interface Button {
  readonly id: Parts
  readonly labelPosition: string | undefined
  readonly align: Parts | undefined
}

export interface FormStyling {
  readonly cssClass: Parts | undefined
  readonly cssStyle: Parts | undefined
}

type Layout<Subject> = (page: Page, subject: Subject, writeInside: () => void) => void

/** The markup around a form's controls. The controls themselves are the same in every theme. */
export interface Theme {
  readonly name: string
  /** Whether it writes labels and error messages. */
  readonly showsErrors: boolean
  /** For `s:head`. */
  readonly styles: string
  readonly form: Layout<FormStyling>
  readonly field: Layout<Field>
  readonly checkbox: Layout<Field>
  readonly hidden: Layout<undefined>
  readonly button: Layout<Button>
}
