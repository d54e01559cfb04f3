import { type Code, code, runtime } from '../../../../templates/code.js'
import { arrayType, stringType } from '../../../classes/types.js'
import { ignoredFormAttribute } from '../../../diagnostics/catalogue/forms.js'
import type { Position } from '../../../diagnostics/diagnostic.js'
import { compileTree, type Expression } from '../../../expressions/index.js'
import type { Value } from '../../../expressions/scope.js'
import { asString } from '../../../expressions/values.js'
import type { Page } from '../../page.js'
import { when } from '../flags.js'
import type { Flag, Parts, Tag, TagUse } from '../tag.js'
import { formChannel, idPrefix } from './form-state.js'
import { asId, constantIn, holdParts, joinParts, writeAttribute, writeParts, writer } from './parts.js'
import { themeOf } from './themes/index.js'
import type { Field, Theme } from './themes/theme.js'

const ignored = ['tooltipConfig', 'javascriptTooltip', 'tooltipDelay', 'tooltipCssClass', 'template', 'templateDir']

const shared = `id name key value label labelSeparator labelPosition requiredLabel requiredPosition errorPosition theme
  disabled cssClass cssStyle cssErrorClass cssErrorStyle tooltip tooltipIconPath`.split(/\s+/)

const aliases = {
  class: 'cssClass',
  style: 'cssStyle',
  labelposition: 'labelPosition',
  labelseparator: 'labelSeparator',
  requiredposition: 'requiredPosition',
  errorposition: 'errorPosition',
}

/** A tag with the attributes that all form tags share. Those that it does not list go to its element as they are. */
export function controlTag(attributes: readonly string[], compile: (control: Control, page: Page) => void): Tag {
  return {
    attributes: [...shared, ...ignored, ...attributes],
    aliases,
    isOpen: true,
    compile(use, page) {
      for (const name of ignored.filter((name) => use.has(name))) {
        page.build.report(ignoredFormAttribute(use.node.attributes.get(name)?.position ?? use.position, name))
      }
      compile(new Control(use, page), page)
    },
  }
}

/** One use of a form tag: its attributes, and what follows from them and from the form around it. */
export class Control {
  readonly theme: Theme
  readonly position: Position
  readonly #page: Page
  readonly #params = new Map<string, Value>()
  #name: Parts | undefined
  #id: Parts | undefined
  #errors: Code | undefined

  constructor(
    readonly use: TagUse,
    page: Page,
  ) {
    this.#page = page
    this.theme = themeOf(use, page)
    this.position = use.position
  }

  /** Lets each nested `s:param` stand for the attribute of its name, and gives the rest of the body. */
  readBody(): string | Code {
    if (!this.use.hasBody) return ''
    const { markup, parameters } = this.use.body()
    for (const { name, value } of parameters) if (name?.constant) this.#params.set(name.constant, value)
    return markup.constant ?? markup.code
  }

  parts(attribute: string): Parts | undefined {
    const param = this.#params.get(attribute)
    return param ? [param] : this.use.parts(attribute)
  }

  /** An attribute that is OGNL. */
  value(attribute: string): Value | undefined {
    return this.#params.get(attribute) ?? this.use.value(attribute)
  }

  get name(): Parts | undefined {
    if (this.#name) return this.#name
    const name = this.parts('name') ?? this.parts('key')
    this.#name = name && holdParts(this.#page, 'name', name)
    return this.#name
  }

  get id(): Parts | undefined {
    if (this.#id) return this.#id
    const id = this.parts('id') ?? (this.name && [...idPrefix(this.#page), ...asId(this.#page, this.name)])
    this.#id = id && holdParts(this.#page, 'id', id)
    return this.#id
  }

  get isDisabled(): Flag {
    return this.flag('disabled')
  }

  /** HTML's own spelling, `disabled="disabled"`, counts as true. */
  flag(attribute: string, fallback = false): Flag {
    return this.use.source(attribute)?.text === attribute || this.use.flag(attribute, fallback)
  }

  /** The message that `key` names, or the key itself. */
  get keyText(): Parts | undefined {
    const key = this.parts('key')
    return key && [messageFor(this.#page, key, this.position)]
  }

  /** What the theme needs to lay the control out. It works out the name, the id and the errors, once. */
  field(): Field {
    const { use, name, id } = this
    const { showsErrors } = this.theme
    if (name && (showsErrors || use.has('cssErrorClass') || use.has('cssErrorStyle'))) {
      const errors = code`${runtime('errorsOfField')}(context, ${joinParts(this.#page, name)})`
      this.#errors = this.#page.hold(`${constantIn(name) ?? 'field'} errors`, {
        code: errors,
        type: arrayType(stringType),
      }).code
    }
    return {
      id,
      errors: this.#errors,
      label: showsErrors ? (this.parts('label') ?? this.keyText) : undefined,
      separator: this.parts('labelSeparator') ?? [':'],
      isRequired: this.flag(this.#marksWithRequired ? 'required' : 'requiredLabel'),
      labelPosition: use.literal('labelPosition') ?? this.#page.enclosing(formChannel)?.labelPosition,
      marksOnLeft: (use.literal('requiredPosition') ?? 'right') !== 'right',
      errorsBelow: use.literal('errorPosition') === 'bottom',
      tooltip: this.parts('tooltip'),
      tooltipIcon: this.parts('tooltipIconPath'),
      after: this.#params.get('after'),
    }
  }

  /** Attributes of the tag that its element has under the same names. */
  copy(...attributes: readonly string[]): void {
    for (const attribute of attributes) writeAttribute(this.#page, attribute, this.parts(attribute))
  }

  /** `class` and `style`, which change if the field has errors. */
  writeStyling(): void {
    const page = this.#page
    const [cssClass, style] = [this.parts('cssClass'), this.parts('cssStyle')]
    const [errorClass, errorStyle] = [this.parts('cssErrorClass'), this.parts('cssErrorStyle')]
    const write = (cssClass: Parts | undefined, style: Parts | undefined) => () => {
      writeAttribute(page, 'class', cssClass)
      writeAttribute(page, 'style', style)
    }
    const classes = cssClass && errorClass ? [...cssClass, ' ', ...errorClass] : (errorClass ?? cssClass)
    const changes = this.#errors !== undefined && (errorClass ?? errorStyle) !== undefined
    when(page, changes && code`${this.#errors}.length > 0`, write(classes, errorStyle), write(cssClass, style))
  }

  /** The attributes that the tag does not list: `title`, `onclick`, `placeholder`, `data-*`. */
  writeOthers(): void {
    for (const name of this.use.others) {
      if (name === 'required' && this.#marksWithRequired) continue
      writer(this.#page)` ${name}="`
      writeParts(this.#page, this.use.parts(name) ?? [])
      this.#page.write('"')
    }
  }

  /** Before Struts 2.3.12, `required` was the name of `requiredLabel`. */
  get #marksWithRequired(): boolean {
    const { dialect } = this.#page.build.config
    if (dialect !== 'struts-2.0' && dialect !== 'webwork') return false
    return !this.use.has('requiredLabel') && this.use.source('required')?.text !== 'required'
  }
}

/** The text of a message, or its key if there is none. */
export function messageFor(page: Page, key: Parts, position: Position): Value {
  const constant = constantIn(key)
  const name: Expression =
    constant === undefined
      ? { kind: 'value', value: asString(joinParts(page, key)), position }
      : { kind: 'literal', value: constant, position }
  return compileTree({ kind: 'call', target: undefined, name: 'getText', args: [name], position }, page.scope)
}
