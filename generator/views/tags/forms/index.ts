import type { Tag } from '../tag.js'
import { reset, submit } from './buttons.js'
import { checkboxlist, radio } from './choice-groups.js'
import { component } from './component.js'
import { form } from './form.js'
import { checkbox, file, hidden, label, password, textarea, textfield, token } from './inputs.js'
import { actionerror, actionmessage, fielderror } from './messages.js'
import { div, head, link, script } from './resources.js'
import { optgroup, select } from './select.js'
import { optiontransferselect, updownselect } from './transfer.js'

export const formTags: Readonly<Record<string, Tag>> = {
  actionerror,
  actionmessage,
  checkbox,
  checkboxlist,
  component,
  div,
  fielderror,
  file,
  form,
  head,
  hidden,
  label,
  link,
  optgroup,
  optiontransferselect,
  password,
  radio,
  reset,
  script,
  select,
  submit,
  textarea,
  textfield,
  token,
  updownselect,
}
