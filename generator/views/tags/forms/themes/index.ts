import { parseProperties } from '../../../../config/properties.js'
import { customTheme, overriddenTemplates, themeInVariable } from '../../../../diagnostics/catalogue/forms.js'
import type { Located } from '../../../../diagnostics/diagnostic.js'
import { type Build, premise } from '../../../../link/build.js'
import type { Page } from '../../../page.js'
import type { TagUse } from '../../tag.js'
import { formChannel } from '../form-state.js'
import { cssXhtml } from './css-xhtml.js'
import { simple } from './simple.js'
import type { Theme } from './theme.js'
import { xhtml } from './xhtml.js'

const themes = new Map([simple, xhtml, cssXhtml].map((theme) => [theme.name, theme]))

/** The tag's own theme, else its form's, else the application's. */
export function themeOf(use: TagUse, page: Page): Theme {
  const { build } = page
  const name = use.literal('theme') || page.enclosing(formChannel)?.theme
  if (!name && page.scope.variables.has('theme')) build.report(themeInVariable(use.position))
  const named = name ? { text: name, position: use.position } : build.config.constants.get('struts.ui.theme')
  const theme = named ? (themes.get(named.text) ?? standIn(build, named)) : xhtml
  const override = overrides(build).get(theme.name)
  if (override) build.report(overriddenTemplates({ file: override, line: 1, column: 1 }, theme.name))
  return theme
}

export const templateFolder = ({ config }: Build): string =>
  config.constants.text('struts.ui.templateDir') ?? 'template'

/** For an application's own theme, the one that it extends. */
function standIn(build: Build, { text, position }: Located): Theme {
  const path = `${templateFolder(build)}/${text}/theme.properties`
  const file = build.files.webFiles().get(`/${path}`) ?? build.files.resources().get(path)
  const parent = file && build.files.parse(file, parseProperties, build.report)?.get('parent')?.text.trim()
  const theme = themes.get(parent ?? '') ?? xhtml
  build.report(customTheme(position, text, theme.name, [...themes.keys()]))
  return theme
}

const strutsTemplate =
  /^(?:control\w*|form|text|password|textarea|select|checkbox|radiomap|submit|(?:action|field)error|actionmessage)(?:-\w+)?\.ftl$/

/** For each theme, a file by which the application replaced one of Struts' templates. */
const overrides = premise((build) => {
  const found = new Map<string, string>()
  const folder = `${templateFolder(build)}/`
  for (const [path, file] of [...build.files.webFiles(), ...build.files.resources()]) {
    const relative = path.replace(/^\//, '')
    const [theme = '', template = ''] = relative.slice(folder.length).split('/')
    if (relative.startsWith(folder) && strutsTemplate.test(template) && !found.has(theme)) found.set(theme, file)
  }
  return found
})
