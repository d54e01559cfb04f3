import { type Code, code, runtime } from '../../../../templates/code.js'
import { toText } from '../../../expressions/index.js'
import type { Scope, Value } from '../../../expressions/scope.js'
import type { Page } from '../../page.js'
import type { Landing } from '../../render/landing.js'
import { when } from '../flags.js'
import type { TagUse } from '../tag.js'

/** In the order in which Struts applies them, after HTML. */
const further = { escapeJavaScript: 'escapeJavaScript', escapeXml: 'escapeXmlText', escapeCsv: 'escapeCsv' }

export const escapeAttributes: readonly string[] = ['escapeHtml', ...Object.keys(further)]

interface Printing {
  /** The tag's default. */
  readonly escapesHtml: boolean
  readonly text?: (value: Value, scope: Scope) => Code
}

/** Struts escapes for HTML first. In an attribute the browser undoes that before it reads a script or a URL. */
const isSafeInStrutsOrder = ({ place }: Landing, escapesScript: boolean): boolean =>
  place === 'script' ? escapesScript : place === 'text' || place === 'comment' || place === 'plain'

/** Prints a value as the tag's `escape...` attributes ask. */
export function writeEscaped(use: TagUse, page: Page, value: Value, { escapesHtml, text = toText }: Printing): void {
  const options = Object.entries(further).map(([name, escaper]) => ({ escaper, isOn: use.flag(name, false) }))
  const chosen = options.filter(({ isOn }) => isOn !== false)
  const applyChosen = (markup: Code): Code =>
    chosen.reduce(
      (inner, { escaper, isOn }) =>
        isOn === true
          ? code`${runtime(escaper)}(${inner})`
          : code`${runtime('applyIf')}(${isOn}, ${runtime(escaper)}, ${inner})`,
      markup,
    )
  const writeRaw = (): void => page.write(applyChosen(text(value, page.scope)))
  const writeHtml = (): void => {
    const isScript = use.flag('escapeJavaScript', false) === true
    const isXml = use.flag('escapeXml', false) === true
    if (chosen.length === 0 || !isSafeInStrutsOrder(page.landing, isScript)) {
      const csv = use.flag('escapeCsv', false)
      const unescaped: Printing['text'] =
        csv === true ? (read, scope) => code`${runtime('escapeCsv')}(${text(read, scope)})` : text
      page.print(value, { text: unescaped, escaper: isXml ? 'escapeXmlText' : 'escapeHtml' })
    } else if (isXml || value.type.kind === 'markup') writeRaw()
    else
      page.write(
        applyChosen(code`${runtime(isScript ? 'escapeHtmlButApostrophes' : 'escapeHtml')}(${text(value, page.scope)})`),
      )
  }

  when(page, use.flag('escapeHtml', escapesHtml), writeHtml, writeRaw)
}
