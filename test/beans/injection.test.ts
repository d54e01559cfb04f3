import { assert, test } from '#test'
import { createProject } from '#test/project'
import { actionsXml, eventsOf, probe } from './apps.js'

const project = createProject({
  'config/struts.xml': actionsXml(
    {
      plain: 'shop.Plain',
      orders: 'shop.Orders',
      choice: 'shop.Choice',
      scoped: 'shop.Scoped',
      cart: 'shop.AddToCart',
      report: 'shop.Report',
      open: 'shop.Open',
    },
    `<constant name="struts.parameters.requireAnnotations" value="false"/>
     <bean name="clock" type="shop.Clock" class="shop.FixedClock"/>`,
  ),
  'src/shop/Probe.ts': probe,
  'src/shop/services.ts': `
    import { type ActionContext, Component, type Logger, PostConstruct, PreDestroy } from 'gusset'
    import { log, pause } from './Probe.js'
    export class Database {
      isOpen = false
      async init() { await pause(); this.isOpen = true; log('database opened') }
      async destroy() { await pause(); log('database closed') }
    }
    export interface Accounts { next(): string }
    export class SqlAccounts implements Accounts {
      #calls = 0
      constructor(private readonly database: Database, readonly logger: Logger) {}
      @PostConstruct warm() { log('accounts warmed, open: ' + this.database.isOpen) }
      @PreDestroy flush() { log('accounts flushed') }
      next() { return 'account ' + ++this.#calls }
    }
    export abstract class Payment { abstract readonly name: string }
    export class Card extends Payment { name = 'card' }
    export class Cash extends Payment { name = 'cash' }
    export interface Mailer { via: string }
    @Component('smtp') export class SmtpMailer implements Mailer { via = 'smtp' }
    @Component({ primary: true }) export class QueueMailer implements Mailer { via = 'queue' }
    export interface Clock { now: number }
    export class FixedClock implements Clock { now = 42 }
    export class OtherClock implements Clock { now = 0 }
    export interface Unimplemented { never: true }
    export class Store<T> { items: T[] = []; add = (item: T) => this.items.push(item) }

    let serial = 0
    @Component({ scope: 'prototype' }) export class Ticket { number = ++serial }
    @Component({ scope: 'request' }) export class Visit {
      number = ++serial
      path = ''
      constructor(private readonly context: ActionContext) {}
      async init() { await pause(); this.path = this.context.actionName }
      destroy() { log('visit ' + this.number + ' ended') }
    }
    @Component({ scope: 'prototype' }) export class Guide { constructor(readonly visit: Visit) {} }
    export class Line { constructor(readonly item: string) {} shout() { return this.item.toUpperCase() } }
    @Component({ scope: 'session' }) export class Cart {
      private lines: Line[] = []
      private starts = 0
      constructor(private readonly database: Database, readonly ticket: Ticket) {}
      init() { this.starts++; this.ticket.number = -1 }
      add(item: string) { this.lines = [...this.lines, new Line(item)] }
      summary() { return [this.starts, this.ticket.number, this.database.isOpen, ...this.lines.map((line) => line.shout())] }
    }
    @Component({ lazy: true }) export class Archive { async init() { await pause(); log('archive opened') } }
    @Component export class Scheduler { @PostConstruct start() { log('scheduler started') } }
    @Component export class Unused { constructor(missing: Unimplemented) { log('unused made') } }`,
  'src/shop/actions.ts': `
    import { Autowired, Value } from 'gusset'
    import { Probe } from './Probe.js'
    import type * as s from './services.js'
    import { Line } from './services.js'
    export class Plain extends Probe { answer() { return 'plain' } }
    export class Orders extends Probe {
      constructor(private readonly accounts: s.Accounts) { super() }
      answer() { return this.accounts.next() }
    }
    export class Choice extends Probe {
      @Autowired('smtp') named!: s.Mailer
      @Autowired clock!: s.Clock
      @Value('\${page.size:20}') size = 0
      constructor(
        readonly all: s.Payment[], readonly cash: s.Payment, readonly mailer: s.Mailer, readonly store: s.Store<string>,
        readonly absent?: s.Unimplemented, readonly own = new Line('own'),
      ) { super() }
      answer() { return this }
    }
    export class Scoped extends Probe {
      constructor(readonly a: s.Ticket, readonly b: s.Ticket, readonly visit: s.Visit, readonly guide: s.Guide) { super() }
      answer() {
        return { sameTicket: this.a === this.b, sameVisit: this.visit === this.guide.visit, path: this.visit.path, visit: this.visit.number }
      }
    }
    export class AddToCart extends Probe {
      item = ''
      constructor(private readonly cart: s.Cart) { super() }
      answer() { this.cart.add(this.item); return this.cart.summary() }
    }
    export class Report extends Probe {
      constructor(readonly archive: s.Archive) { super() }
      answer() { return 'report' }
    }
    export class Open extends Probe {
      note = ''
      smtp?: s.Mailer
      constructor(public mailer: s.Mailer) { super() }
      answer() { return [this.note, this.mailer.via, this.smtp?.via] }
    }`,
})

let server: Awaited<ReturnType<typeof project.serve>>
test.before(async () => {
  server = await project.serve({ PAGE_SIZE: '50' })
})
test.after(() => server.stop())

const answer = async (path, client = server) => (await client.get(path)).json()

test('the application has nothing to report, and its wiring compiles', async () => {
  assert.equal(await project.diagnostics(), [])
  assert.is(await project.typecheck(), '')
})

test('the wiring reads like hand-written code', async () => {
  const generated = Object.values(await project.generate()).join('\n')
  assert.match(generated, 'context.begin(new Plain(), ')
  assert.match(generated, 'new Orders(beansOf(context).sqlAccounts)')
  assert.match(generated, 'new SqlAccounts(beans.database, beans.application.log)')
})

test('beans are started in dependency order before the first request, and unneeded ones are not made', () => {
  assert.equal(eventsOf(server), ['database opened', 'accounts warmed, open: true', 'scheduler started'])
})

test('an interface with one implementation resolves by itself, to a singleton', async () => {
  assert.equal([await answer('/orders'), await answer('/orders')], ['account 1', 'account 2'])
})

test('a name, a primary mark or a <bean> chooses among candidates, and a list takes them all', async () => {
  assert.equal(await answer('/choice'), {
    all: [{ name: 'card' }, { name: 'cash' }],
    cash: { name: 'cash' },
    mailer: { via: 'queue' },
    store: { items: [] },
    own: { item: 'own' },
    named: { via: 'smtp' },
    clock: { now: 42 },
    size: 50,
  })
})

test('a prototype is new each time, and a request bean once for each request', async () => {
  const [first, second] = await Promise.all([answer('/scoped'), answer('/scoped')])
  assert.equal({ ...first, visit: 0 }, { sameTicket: false, sameVisit: true, path: 'scoped', visit: 0 })
  assert.is.not(first.visit, second.visit)
  await server.logged(new RegExp(`visit ${first.visit} ended`))
})

test("a session bean keeps each visitor's data, and gets its dependencies afresh", async () => {
  const [ann, bob] = [server.visitor(), server.visitor()]
  assert.equal(await answer('/cart?item=tea', ann), [1, -1, true, 'TEA'])
  assert.equal(await answer('/cart?item=jam', bob), [1, -1, true, 'JAM'])
  assert.equal(await answer('/cart?item=oats', ann), [1, -1, true, 'TEA', 'OATS'])
})

test('a lazy bean is made once, on first use', async () => {
  assert.not.ok(eventsOf(server).includes('archive opened'))
  await Promise.all([answer('/report'), answer('/report')])
  await server.logged(/archive opened/)
  assert.is(eventsOf(server).filter((event) => event === 'archive opened').length, 1)
})

test('no request writes to an injected bean, even with every field open', async () => {
  assert.equal(await answer('/open?note=hello&mailer.via=x&smtp.via=x'), ['hello', 'queue', 'smtp'])
})

test('beans are destroyed in reverse at shutdown', async () => {
  assert.is(await server.stop(), 0)
  assert.equal(eventsOf(server).slice(-2), ['accounts flushed', 'database closed'])
})
