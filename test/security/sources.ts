// Applications whose files grow in one direction. bench/soak/limits measures them too.
import { jsp, strutsXml } from '#test/project'
import { times } from './requests.js'

export const repeated = (count, make) => times(count, make).join('')
export const nested = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count)

/** Files `0` to `count - 1`, of which each but the last refers to the next. */
export const chain = (count, pathOf, link, end) =>
  Object.fromEntries(times(count, (n) => [pathOf(n), n < count - 1 ? link(n + 1) : end]))

export const inPackage = (body, parent = 'struts-default') => ({
  'src/struts.xml': strutsXml(`<package name="p" namespace="/" extends="${parent}">${body}</package>`),
})

export const withJsp = (body) => ({
  ...inPackage('<action name="a"><result>/WEB-INF/a.jsp</result></action>'),
  'webapp/WEB-INF/a.jsp': jsp(body),
})

export const withFreeMarker = (body) => ({
  ...inPackage('<action name="a"><result type="freemarker">/WEB-INF/a.ftl</result></action>'),
  'webapp/WEB-INF/a.ftl': body,
})

/** The action shows the definition `d0`. */
export const withTiles = (definitions, prolog = '') => ({
  ...inPackage('<action name="a"><result type="tiles">d0</result></action>', 'tiles-default'),
  'webapp/WEB-INF/tiles.xml': `${prolog}<tiles-definitions>${definitions}</tiles-definitions>`,
  'webapp/WEB-INF/layout.jsp': 'layout',
})

const actionClass = {
  'src/A.ts': `import { ActionSupport, type Param } from 'gusset'
    export class A extends ActionSupport { text: Param<string> = ''; next: A | undefined }`,
}

/** The action is the bean `b0`. */
export const withBeans = (beans, prolog = '') => ({
  ...actionClass,
  ...inPackage('<action name="a" class="b0"><result type="httpheader"/></action>'),
  'webapp/WEB-INF/applicationContext.xml': `${prolog}<beans>${beans}</beans>`,
})

export const withValidators = (validators, prolog = '') => ({
  ...actionClass,
  ...inPackage('<action name="a" class="A"><result name="success,input" type="httpheader"/></action>'),
  'src/A-validation.xml': `${prolog}<validators>${validators}</validators>`,
})

export const withMessages = (properties) => ({
  ...withJsp('<s:text name="m0"/>'),
  'src/struts.properties': 'struts.custom.i18n.resources=messages',
  'src/messages.properties': properties,
})

/** Ten entities that would expand to ten billion characters as `&e9;`. */
export const multiplyingEntities = `<!DOCTYPE any [<!ENTITY e0 "0123456789">${repeated(
  9,
  (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`,
)}]>`
