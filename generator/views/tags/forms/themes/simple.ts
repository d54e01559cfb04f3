import type { Page } from '../../../page.js'
import type { Theme } from './theme.js'

export const bare = (_page: Page, _subject: unknown, writeInside: () => void): void => writeInside()

export const simple: Theme = {
  name: 'simple',
  showsErrors: false,
  styles: '',
  form: bare,
  field: bare,
  checkbox: bare,
  hidden: bare,
  button: bare,
}
