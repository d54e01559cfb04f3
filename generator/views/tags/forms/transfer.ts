import { runtime } from '../../../../templates/code.js'
import { capitalised } from '../../../shared/strings.js'
import type { Page } from '../../page.js'
import type { Attribute } from '../../tree.js'
import { when } from '../flags.js'
import type { Parts, Tag } from '../tag.js'
import { Control, controlTag } from './control.js'
import { checkFieldName } from './field-names.js'
import { writeAttribute, writer } from './parts.js'
import { writeNonce } from './resources.js'
import { select, selectAttributes, writeSelect } from './select.js'

/** A button: what the script does for it and to which list, and the attributes that allow, label and follow it. */
type Button = readonly [step: string, list: 0 | 1, allow: string, label: string, caption: string, onclick?: string]

const reorderLeft: readonly Button[] = [
  ['down', 0, 'allowUpDownOnLeft', 'leftDownLabel', 'v', 'upDownOnLeftOnclick'],
  ['up', 0, 'allowUpDownOnLeft', 'leftUpLabel', '^', 'upDownOnLeftOnclick'],
]
const reorderRight: readonly Button[] = [
  ['down', 1, 'allowUpDownOnRight', 'rightDownLabel', 'v', 'upDownOnRightOnclick'],
  ['up', 1, 'allowUpDownOnRight', 'rightUpLabel', '^', 'upDownOnRightOnclick'],
]
const moves: readonly Button[] = [
  ['move', 1, 'allowAddToLeft', 'addToLeftLabel', '<-', 'addToLeftOnclick'],
  ['move', 0, 'allowAddToRight', 'addToRightLabel', '->', 'addToRightOnclick'],
  ['moveAll', 1, 'allowAddAllToLeft', 'addAllToLeftLabel', '<<--', 'addAllToLeftOnclick'],
  ['moveAll', 0, 'allowAddAllToRight', 'addAllToRightLabel', '-->>', 'addAllToRightOnclick'],
  ['selectAll', 0, 'allowSelectAll', 'selectAllLabel', '<*>', 'selectAllOnclick'],
]
const reorder: readonly Button[] = [
  ['up', 0, 'allowMoveUp', 'moveUpLabel', '^'],
  ['down', 0, 'allowMoveDown', 'moveDownLabel', 'v'],
  ['selectAll', 0, 'allowSelectAll', 'selectAllLabel', '*'],
]

const attributesOf = (buttons: readonly Button[]): string[] =>
  buttons.flatMap(([, , allow, label, , onclick]) => [allow, label, ...(onclick ? [onclick] : [])])

const events =
  'blur change click dblclick focus keydown keypress keyup mousedown mousemove mouseout mouseover mouseup select'

/** From `doubleListKey` and the like to what a select calls it. */
const doubled = new Map(
  [...selectAttributes, 'name', 'id', 'value', 'cssClass', 'cssStyle', 'disabled', 'accesskey']
    .concat(events.split(' ').map((event) => `on${event}`))
    .map((name) => [`double${capitalised(name)}`, name]),
)

const transferAttributes = [
  ...selectAttributes,
  ...doubled.keys(),
  ...attributesOf([...reorderLeft, ...moves, ...reorderRight]),
].concat('leftTitle', 'rightTitle', 'buttonCssClass', 'buttonCssStyle', 'formName')

export const optiontransferselect: Tag = {
  ...controlTag(transferAttributes, (left, page) => {
    const right = rightSide(left, page)
    left.theme.field(page, left.field(), () => {
      page.write('<table>\n<tr>\n<td>')
      writeList(left, page, left.parts('leftTitle'))
      writeButtons(left, page, reorderLeft, '\n')
      page.write('</td>\n<td class="tdTransferSelect">')
      writeButtons(left, page, moves, '<br/><br/>\n')
      page.write('</td>\n<td>')
      writeList(right, page, left.parts('rightTitle'))
      writeButtons(left, page, reorderRight, '\n')
      endTable(page)
    })
  }),
  required: ['list', 'doubleList', 'doubleName'],
}

export const updownselect: Tag = {
  ...controlTag([...selectAttributes, ...attributesOf(reorder)], (control, page) =>
    control.theme.field(page, control.field(), () => {
      page.write('<table>\n<tr>\n<td>')
      writeList(control, page, undefined, '5')
      writeButtons(control, page, reorder, '\n')
      endTable(page)
    }),
  ),
  required: ['list'],
}

/** The `double...` attributes, as a select of their own. */
function rightSide({ use }: Control, page: Page): Control {
  const attributes = new Map<string, Attribute>()
  for (const [name, attribute] of use.node.attributes) {
    const plain = name === 'theme' ? name : doubled.get(name)
    if (plain) attributes.set(plain, attribute)
  }
  return new Control(page.use({ ...use.node, tag: select, attributes, children: [] }), page)
}

function writeList(control: Control, page: Page, title: Parts | undefined, size = '15'): void {
  const { id = [], use } = control
  // The left list often holds only what is on offer, which no action needs back.
  if (!use.has('doubleList')) checkFieldName(control, page)
  if (title) writer(page)`<label for="${id}">${title}</label><br/>\n`
  const fixed = Number(use.has('headerKey') && use.has('headerValue')) + Number(control.flag('emptyOption') === true)
  writeSelect(control, page, {
    isMultiple: control.flag('multiple', true),
    size: [size],
    extra: ` data-header="${fixed}"`,
  })
  page.write('<br/>\n')
}

function writeButtons(control: Control, page: Page, buttons: readonly Button[], separator: string): void {
  for (const [step, list, allow, label, caption, onclick] of buttons) {
    when(page, control.flag(allow, true), () => {
      writer(
        page,
      )`<input type="button" value="${control.parts(label) ?? [caption]}" data-step="${step}" data-list="${`${list}`}"`
      writeAttribute(page, 'class', control.parts('buttonCssClass'))
      writeAttribute(page, 'style', control.parts('buttonCssStyle'))
      if (onclick) writeAttribute(page, 'onclick', control.parts(onclick))
      page.write(`/>${separator}`)
    })
  }
}

function endTable(page: Page): void {
  page.write('</td>\n</tr>\n</table><script')
  writeNonce(page)
  page.write('>')
  page.write(runtime('transferScript'))
  page.write('</script>')
}
