import type { ActionContext } from '../../core/action-context.js'
import type { Context } from '../../core/context.js'
import { type Attributes, attributesText } from '../../html/attributes.js'
import { Markup } from '../../html/markup.js'
import { printContent } from '../../html/printers.js'
import type { HtmlContent } from '../../html/template.js'
import { idFrom } from '../controls.js'
import { errorsOfField, wrapMessages } from '../feedback.js'

/** What every field helper takes. */
export interface FieldOptions {
  /** The request parameter, and the key of the field's errors: `email`, `address.city`. */
  readonly name: string
  readonly label: HtmlContent
  /** Help that stands between the label and the control. */
  readonly hint?: HtmlContent
  /** By default the name, with `_` for anything but letters and digits. */
  readonly id?: string | undefined
  readonly required?: boolean | undefined
  readonly disabled?: boolean | undefined
  /** Further attributes of the control: `{ autocomplete: 'email', autofocus: true }`. */
  readonly attributes?: Attributes | undefined
}

/** The pieces that each kind of field arranges in its own way. All are markup. */
export interface FieldParts {
  readonly id: string
  readonly label: string
  readonly hint: string
  readonly errors: string
  /** ` class="field"`, and ` field-invalid` in it if there are errors. */
  readonly cssClass: string
  /** The attribute that ties the hint and the errors to the control. */
  readonly description: string
  /** What a control has besides its id, type and value. */
  readonly attributes: string
}

export function partsOf(context: ActionContext, options: FieldOptions): FieldParts {
  const id = printContent(options.id ?? idFrom(options.name))
  const hint = printContent(options.hint)
  const errors = wrapMessages(errorsOfField(context as Context, options.name), '<p>', '</p>')
  const described = `${hint && `${id}-hint `}${errors && `${id}-error`}`.trimEnd()
  return {
    id,
    label: printContent(options.label),
    hint: hint && `<div class="field-hint" id="${id}-hint">${hint}</div>`,
    errors: errors && `<div class="field-error" id="${id}-error">${errors}</div>`,
    cssClass: errors ? ' class="field field-invalid"' : ' class="field"',
    description: described && ` aria-describedby="${described}"`,
    attributes:
      ` name="${printContent(options.name)}"${options.required ? ' required' : ''}${options.disabled ? ' disabled' : ''}` +
      `${errors && ' aria-invalid="true"'}${options.attributes ? attributesText(options.attributes) : ''}`,
  }
}

/** A label above its control. `end` is what follows the control's attributes. */
export function labelled(parts: FieldParts, element: string, end: string): Markup {
  const { id, label, hint, errors, cssClass, description, attributes } = parts
  const control = `<${element} id="${id}"${attributes}${description}${end}`
  return new Markup(`<div${cssClass}><label for="${id}">${label}</label> ${hint}${control}${errors}</div>`)
}

/** Tells the `checkbox` or `multiselect` interceptor that the control was there, since an empty one sends nothing. */
export function marker(prefix: string, { name, disabled }: FieldOptions): string {
  return disabled ? '' : `<input type="hidden" name="${prefix}${printContent(name)}" value="">`
}
