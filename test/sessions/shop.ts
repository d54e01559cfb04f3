// An application that uses every interceptor that keeps state.
import { jsp, strutsXml } from '#test/project'

const ref = (name, params = {}) =>
  `<interceptor-ref name="${name}">${Object.entries(params)
    .map(([param, value]) => `<param name="${param}">${value}</param>`)
    .join('')}</interceptor-ref>`
const action = (name, className, method, ...children) =>
  `<action name="${name}" class="shop.${className}" method="${method}">${children.join('')}</action>`
const result = (view, name = 'success') => `<result name="${name}">/WEB-INF/${view}.jsp</result>`
const stack = ref('defaultStack')
const toInbox = '<result type="redirectAction">inbox</result>'
const tally = (name, params) => action(name, 'Tally', 'execute', ref('scope', params), stack, result('tally'))
const report = (name, ...children) => action(name, 'Report', 'execute', ...children, result('report'))
const waitPage = result('wait', 'wait')
const mapping = `${result('failed', 'failed')}<exception-mapping exception="shop.Refusal" result="failed"/>`
const secondPass = ref('execAndWait', { executeAfterValidationPass: true })

export const shop = {
  'src/struts.xml': strutsXml(`
    <constant name="gusset.limits.backgroundActions" value="3"/>
    <package name="shop" namespace="/" extends="struts-default">
      <global-results>
        ${result('text')}${result('messages', 'input')}${result('messages', 'invalid.token')}
      </global-results>
      <action name="plain">${result('plain')}</action>
      <action name="form">${result('form')}</action>
      ${action('add', 'Shop', 'add')}
      ${action('signIn', 'Shop', 'signIn')}
      ${action('keys', 'Shop', 'keys')}
      ${action('open', 'Shop', 'open')}
      ${action('create', 'Shop', 'keys', ref('createSession'), stack)}
      ${action('clear', 'Shop', 'keys', ref('clearSession'), stack)}
      ${action('cookies', 'Shop', 'keys', ref('cookieProvider'), stack)}
      ${action('order', 'Shop', 'order', ref('token'), stack)}
      ${action('unguarded', 'Shop', 'order', ref('token', { excludeMethods: 'order' }), stack)}
      ${action('orderOnce', 'Shop', 'order', stack, ref('tokenSession'))}
      ${action('save', 'Shop', 'save', ref('store', { operationMode: 'automatic' }), stack, toInbox)}
      ${action('saveHere', 'Shop', 'save', ref('store', { operationMode: 'AUTOMATIC' }), stack)}
      ${action('saveIfAsked', 'Shop', 'save', ref('store', { requestParameterSwitch: 'mode' }), stack)}
      ${action('saveNever', 'Shop', 'save', ref('store', { allowRequestParameterSwitch: false }), stack)}
      ${action('inbox', 'Shop', 'keys', ref('store', { operationMode: 'RETRIEVE' }), stack, result('messages'))}
      ${action('wizard', 'Wizard', 'execute', ref('defaultStack', { 'scopedModelDriven.scope': 'session' }), result('wizard'))}
      ${tally('tally', { session: 'count, draft.name' })}
      ${tally('tallyStart', { session: 'count', type: 'start' })}
      ${tally('tallyEnd', { session: 'count', type: 'end' })}
      ${tally('tallyOwn', { session: 'count', key: 'ACTION', sessionReset: 'again' })}
      ${tally('tallyAll', { application: 'count' })}
      ${action('tallyGuarded', 'Tally', 'execute', ref('token'), ref('scope', { session: 'count' }), stack)}
      ${report('report', stack, ref('execAndWait'), waitPage, mapping)}
      ${report('reportWithin', ref('params'), ref('execAndWait'), ref('exception'), waitPage, mapping)}
      ${report('reportSoon', stack, ref('execAndWait', { delay: 60000 }), waitPage)}
      ${report('reportGuarded', ref('token'), stack, ref('execAndWait'))}
      ${report('reportValid', ref('params'), secondPass, ref('validation'), ref('workflow'), secondPass, waitPage)}
    </package>`),
  'src/shop/Cart.ts': `
    export class Line { constructor(readonly name: string, readonly added: Date) {} }
    export class Gift extends Line {}
    export class Money {
      #cents: number
      constructor(cents: number) { this.#cents = cents }
      toJSON() { return this.#cents }
      static fromJSON(cents: number) { return new Money(cents) }
    }
    export class Cart {
      private lines = new Map<string, Line>()
      total = new Money(0)
      add(name: string) {
        this.lines.set(name, new Gift(name, new Date(0)))
        this.total = new Money(this.total.toJSON() + 5)
      }
      describe() {
        const lines = [...this.lines.values()].map((line) => line.name + (line instanceof Gift) + line.added.getTime())
        return lines.join() + ' ' + this.total.toJSON()
      }
    }
    declare module 'gusset' { interface SessionData { cart: Cart; orders: number } }`,
  'src/shop/Draft.ts': `export class Draft { name = ''; city = '' }`,
  'src/shop/Refusal.ts': 'export class Refusal extends Error {}',
  'src/shop/Shop.ts': `
    import { ActionSupport, type CookieProvider, type Param } from 'gusset'
    import { Cart } from './Cart.js'
    import { openGate } from './Report.js'
    export class Shop extends ActionSupport implements CookieProvider {
      name: Param<string> = ''
      text = ''
      getCookies() { return [{ name: 'theme', value: 'a b;c', maxAge: 60 }] }
      add() {
        const { session } = this.context
        if (!session.has('cart')) session.set('cart', new Cart())
        session.get('cart')?.add(this.name)
        return this.say(session.get('cart')?.describe())
      }
      signIn() {
        this.context.session.regenerate()
        return this.say('in')
      }
      keys() { return this.say(this.context.session.keys().sort().join()) }
      open() { return this.say(openGate(this.name)) }
      order() {
        const orders = (this.context.session.get('orders') ?? 0) + 1
        this.context.session.set('orders', orders)
        return this.say('order ' + orders + ' ' + this.name)
      }
      save() {
        this.addActionMessage('Saved')
        return this.say('saved')
      }
      private say(text: unknown) {
        this.text = String(text)
        return 'success'
      }
    }`,
  'src/shop/Wizard.ts': `
    import type { ScopedModelDriven } from 'gusset'
    import type { Draft } from './Draft.js'
    export class Wizard implements ScopedModelDriven<Draft> {
      private draft: Draft | null = null
      key = ''
      getModel() { return this.draft }
      setModel(draft: Draft) { this.draft = draft }
      setScopeKey(key: string) { this.key = key }
      execute() { return 'success' }
    }`,
  'src/shop/Tally.ts': `
    import { ActionSupport } from 'gusset'
    import { Draft } from './Draft.js'
    export class Tally extends ActionSupport {
      count = 0
      text = ''
      draft: Draft | null = new Draft()
      override execute() {
        this.count++
        if (this.draft) this.draft.name += 'x'
        return 'success'
      }
    }`,
  // A report runs until a request opens the gate of its name, in the same process.
  'src/shop/Report.ts': `
    import { type ActionContext, ActionSupport, type Param } from 'gusset'
    import { Draft } from './Draft.js'
    import { Refusal } from './Refusal.js'
    const gates = new Map<string, () => void>()
    export function openGate(name: string) {
      gates.get(name)?.()
      return gates.delete(name)
    }
    export class Report extends ActionSupport {
      name: Param<string> = ''
      stage = 'new'
      draft: Draft | null = null
      validate() {
        if (this.context.actionName === 'reportValid' && !this.name) this.addActionError('No name')
      }
      override async execute() {
        this.stage = 'started'
        if (this.name === 'last') await new Promise((resolve) => process.once('SIGTERM', () => setTimeout(resolve, 200)))
        else if (this.name !== 'quick') await new Promise<void>((resolve) => gates.set(this.name, resolve))
        if (this.name === 'bad') throw new Refusal('Not today')
        this.context.response.setHeader('x-report', this.name)
        if (this.name === 'written') return this.context.response.send('written by hand')
        if (this.name === 'object') return { execute: ({ response }: ActionContext) => response.send('a result object') }
        this.draft = Object.assign(new Draft(), { city: 'Oslo' })
        this.addActionMessage('Ready')
        this.context.session.set('reported', this.name)
        return 'success'
      }
    }`,
  'webapp/WEB-INF/plain.jsp': 'plain',
  'webapp/WEB-INF/text.jsp': jsp('<s:property value="text"/>'),
  'webapp/WEB-INF/form.jsp': jsp('<s:token theme="simple"/>'),
  'webapp/WEB-INF/messages.jsp': jsp(
    'messages<s:iterator value="actionMessages"> <s:property/></s:iterator><s:iterator value="actionErrors"> !<s:property/></s:iterator>',
  ),
  'webapp/WEB-INF/wizard.jsp': jsp('${name} ${city} ${key}'),
  'webapp/WEB-INF/tally.jsp': jsp('${count} ${draft.name}'),
  'webapp/WEB-INF/wait.jsp': jsp('wait ${name} ${stage}'),
  'webapp/WEB-INF/report.jsp': jsp('report ${name} ${draft.city} ${actionMessages[0]} ${sessionScope.reported}'),
  'webapp/WEB-INF/failed.jsp': jsp('failed <s:property value="exception.message"/>'),
}

/** One user. Each request goes to the server that it names, or else to the next in turn. */
export function browser(...urls) {
  let turn = 0
  const user = {
    cookie: '',
    async request(path, url = urls[turn++ % urls.length]) {
      const response = await fetch(`${url}/${path}`, { redirect: 'manual', headers: { cookie: user.cookie } })
      const cookie = response.headers.getSetCookie().find((line) => line.startsWith('GSESSIONID='))
      if (cookie) user.cookie = cookie.split(';')[0]
      return { status: response.status, headers: response.headers, text: (await response.text()).trim() }
    },
    get: async (...request) => (await user.request(...request)).text,
    /** The query that submits a new form. */
    async token() {
      return `struts.token.name=token&token=${/value="([0-9A-F]{40})"/.exec(await user.get('form'))[1]}`
    },
  }
  return user
}
