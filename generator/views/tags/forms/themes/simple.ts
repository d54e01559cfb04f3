import type { Page } from '../../../page.js'
import type { Theme } from './theme.js'

export const withoutLayout = (_page: Page, _subject: unknown, writeInside: () => void): void => writeInside()

export const simple: Theme = {
  name: 'simple',
  showsErrors: false,
  styles: '',
  form: withoutLayout,
  field: withoutLayout,
  checkbox: withoutLayout,
  hidden: withoutLayout,
  button: withoutLayout,
}
