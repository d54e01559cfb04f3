import type { Route } from '../../../link/routes.js'
import type { Channel, Page } from '../../page.js'
import type { Parts } from '../tag.js'

/** What a form tells the tags inside it. */
export interface FormState {
  readonly theme: string
  /** If it is computed, it is in the variable `formIdVariable`. */
  readonly id: string | undefined
  readonly labelPosition: string | undefined
  /** Of the action that it submits to, if the build knows it. */
  readonly namespace: string | undefined
  /** Where the form and its buttons submit to. Empty unless the build knows them all. */
  readonly targets: readonly Route[]
  /** Numbers the buttons that have neither an id nor a name. */
  sequence: number
}

export const formIdVariable = 'form id'

export const formChannel: Channel<FormState> = {
  name: 'form',
  identify: ({ targets, ...state }) => JSON.stringify([state, targets.map(({ namespace, name }) => [namespace, name])]),
}

/** What the ids of a form's controls start with. */
export function idPrefix(page: Page): Parts {
  const form = page.enclosing(formChannel)
  const id = form && (form.id ?? page.scope.variables.get(formIdVariable))
  return id === undefined ? [] : [id, '_']
}
