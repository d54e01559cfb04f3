import { error, note, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const unboundField = warning(
  'unbound_field',
  'A form has a field that the action which it submits to does not take.',
  (name: string, action: string, properties: readonly string[]) => {
    const root = name.replace(/[.[].*/s, '')
    const declare = `Declare "${root}" in ${action} as a Param, deep enough to reach "${name}".`
    return {
      message: `${action} takes no parameter "${name}", so what is entered in this field is lost.`,
      fix: properties.includes(root) ? declare : suggestion(root, properties, declare),
    }
  },
)

export const computedFieldName = note(
  'computed_field_name',
  'The name of a field is computed, so the build cannot tell which property it shows.',
  () => ({
    message: 'The name of this field is computed, so it shows the request parameter of that name and no property.',
    fix: 'Give it a value attribute, or compute only an index or a key: name="rows[%{#status.index}].amount".',
  }),
)

export const missingList = warning(
  'missing_list',
  'The list of a select, radio or checkboxlist resolves to nothing.',
  (list: string) => ({
    message: `The list "${list}" resolves to nothing, so the request fails.`,
    fix: 'Give the list to every action that shows this view, also to one that shows it as its "input" result.',
  }),
)

export const listEmptyOnInput = warning(
  'list_empty_on_input',
  'A list is filled by the action method, which does not run when validation fails.',
  (list: string, action: string, methods: readonly string[]) => ({
    message:
      `"${list}" will be empty when this view is the "input" result of ${action}: ` +
      `only ${methods.map((name) => `${name}()`).join(' and ')} fills it, and that does not run when validation fails.`,
    fix: `Have ${action} implement Preparable, and fill the list in prepare().`,
  }),
)

export const misplacedOptgroup = warning('misplaced_optgroup', 'An optgroup tag is outside a select.', () => ({
  message: 'This optgroup is not inside a select tag of the same file.',
  fix: 'Move it between the start and the end of its select.',
}))

export const buttonPrefixOff = warning(
  'button_prefix_off',
  'A submit tag names an action or a method, which the configuration does not let a button choose.',
  (attribute: string, constant: string) => ({
    message: `The ${attribute} of this button has no effect, so the form goes to its own action.`,
    fix: `Set the constant ${constant} to true.`,
  }),
)

export const clientValidation = note('client_validation', 'A form asks for validation in the browser.', () => ({
  message: 'Gusset writes no validation script. The validators of this form run on the server only.',
  fix: "Remove validate, and use HTML's required, pattern and maxlength for checks in the browser.",
}))

export const ignoredFormAttribute = note(
  'ignored_form_attribute',
  'A form tag has an attribute for scripted tooltips or for a template of its own.',
  (name: string) => ({
    message: `The attribute "${name}" has no effect: the tag is written as its theme has it.`,
    fix: 'Remove it. For other markup, use the simple theme, s:component or a tag of your own.',
  }),
)

export const customTheme = warning(
  'custom_theme',
  'A theme is not one of simple, xhtml and css_xhtml.',
  (name: string, used: string, themes: readonly string[]) => ({
    message: `There is no theme "${name}", so the tags are written in the theme "${used}".`,
    fix: suggestion(name, themes, 'Use the simple theme, with your markup in tag files or TypeScript tags.'),
  }),
)

export const themeInVariable = warning('theme_in_variable', 'A view chooses its theme by setting a variable.', () => ({
  message: 'The variable "theme" has no effect on this tag, because themes are settled at build time.',
  fix: 'Give the form or the tag a theme attribute, or set the constant struts.ui.theme.',
}))

export const overriddenTemplates = warning(
  'overridden_templates',
  "The application replaces templates of one of Struts' themes.",
  (theme: string) => ({
    message: `The form tags do not read templates, so the application's changes to the theme "${theme}" do not show.`,
    fix: 'Move the markup to tag files or TypeScript tags, and delete the templates.',
  }),
)

export const missingComponent = warning(
  'missing_component',
  'The template of a component tag does not exist.',
  (path: string, views: readonly string[]) => ({
    message: `There is no template ${path}.`,
    fix: suggestion(path, views, 'Add it as a JSP or FreeMarker file in the web root.'),
  }),
)

export const invalidViewModule = error(
  'invalid_view_module',
  'A .view.ts module does not export a view.',
  (path: string, problem: string) => ({
    message: `${path} is not a view: ${problem}.`,
    fix: 'Write: export default (action: YourAction, context: ActionContext) => html`...`',
  }),
)

export const viewTypeMismatch = error(
  'view_type_mismatch',
  'The parameter of a TypeScript view does not fit the action that renders it.',
  (path: string, action: string, wanted: string, detail: string) => ({
    message: `${path} takes ${wanted}, but ${action} renders it${detail}.`,
    fix: 'Point the result at another view, or give the parameter a type that every action which renders it has.',
  }),
)

export const invalidTagLibrary = error(
  'invalid_tag_library',
  'A .tags.ts module does not have the form of a tag library.',
  (problem: string) => ({
    message: `${problem}.`,
    fix: "Export const uri = '...', and for each tag a function of (attributes, context).",
  }),
)

export const tagAttributeType = warning(
  'tag_attribute_type',
  'An attribute of a TypeScript tag has a value of the wrong type.',
  (tag: string, attribute: string, wanted: string, found: string) => ({
    message: `The attribute "${attribute}" of ${tag} takes ${wanted}, not ${found}.`,
    fix: "Give it a value of that type, or widen the type in the tag's function.",
  }),
)

export const freemarkerSyntax = warning(
  'freemarker_syntax',
  'A FreeMarker template is malformed.',
  (problem: string) => ({
    message: problem,
    fix: 'Correct the template. Text that only looks like FreeMarker goes in <#noparse>.',
  }),
)

export const freemarkerUnsupported = warning(
  'freemarker_unsupported',
  'A template uses a part of FreeMarker that Gusset does not compile.',
  (what: string, fix: string = 'Work the value out in the action, or write the view in TypeScript.') => ({
    message: `${what} is outside the FreeMarker that Gusset compiles.`,
    fix,
  }),
)

export const freemarkerMistake = warning(
  'freemarker_mistake',
  'A template names a file, macro or parameter that does not exist, or uses a directive out of place.',
  (message: string, fix: string) => ({ message, fix }),
)

export const unexpectedTagBody = warning(
  'unexpected_tag_body',
  'A TypeScript tag has a body, which its function does not take.',
  (tag: string) => ({
    message: `${tag} takes no body, so this one would be lost.`,
    fix: "Add body: Markup to the attributes of the tag's function.",
  }),
)
