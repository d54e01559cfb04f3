import type { ActionContext } from '../../core/action-context.js'
import { escapeHtml, Markup } from '../../html/markup.js'
import { type FieldOptions, labelled, marker, partsOf } from './field.js'

type Key = string | number | bigint | boolean

/** One of the things to choose from. A bare value is its own label. */
export type Choice = Key | { readonly value: Key; readonly label: string; readonly disabled?: boolean | undefined }

interface ChoiceOptions extends FieldOptions {
  readonly choices: Iterable<Choice>
  /** What is chosen: one value, or several if the field is `multiple`. */
  readonly value?: Key | Iterable<Key> | null | undefined
  readonly multiple?: boolean | undefined
}

/**
 * A `<select>` with its label, hint and errors. A `placeholder` is a first option with an empty value.
 * @example selectField(context, { name: 'size', label: 'Size', choices: ['S', 'M', 'L'], value: action.size })
 */
export function selectField(
  context: ActionContext,
  options: ChoiceOptions & { readonly placeholder?: string | undefined },
): Markup {
  const { placeholder, multiple } = options
  const first = placeholder === undefined ? '' : `<option value="">${escapeHtml(placeholder)}</option>`
  const rest = eachChoice(options, ' selected', (attributes, label) => `<option${attributes}>${label}</option>`)
  const end = `>${first}${rest}</select>`
  return labelled(
    partsOf(context, options),
    'select',
    multiple ? ` multiple${end}${marker('__multiselect_', options)}` : end,
  )
}

/**
 * A `<fieldset>` of radio buttons, or of checkboxes if it is `multiple`.
 * @example choiceField(context, { name: 'plan', label: 'Plan', choices: [{ value: 1, label: 'Free' }], value: action.plan })
 */
export function choiceField(context: ActionContext, options: ChoiceOptions): Markup {
  const { multiple } = options
  // A browser would demand every checkbox that says `required`, not one of them.
  const parts = partsOf(context, multiple ? { ...options, required: false } : options)
  const start = `<label><input type="${multiple ? 'checkbox' : 'radio'}"${parts.attributes}`
  const inputs = eachChoice(options, ' checked', (attributes, label) => `${start}${attributes}> ${label}</label>`)
  return new Markup(
    `<fieldset id="${parts.id}"${parts.cssClass}${parts.description}><legend>${parts.label}</legend>${parts.hint}` +
      `${inputs}${multiple ? marker('__multiselect_', options) : ''}${parts.errors}</fieldset>`,
  )
}

function eachChoice(
  { choices, value }: ChoiceOptions,
  mark: string,
  print: (attributes: string, label: string) => string,
): string {
  const values = value === null || value === undefined ? [] : typeof value === 'object' ? value : [value]
  const chosen = new Set(Array.from(values, String))
  let markup = ''
  for (const choice of choices) {
    const {
      value,
      label,
      disabled = false,
    } = typeof choice === 'object' ? choice : { value: choice, label: `${choice}` }
    const key = String(value)
    markup += print(
      ` value="${escapeHtml(key)}"${chosen.has(key) ? mark : ''}${disabled ? ' disabled' : ''}`,
      escapeHtml(label),
    )
  }
  return markup
}
