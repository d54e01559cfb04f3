import { assert, test } from '#test'
import { importBundled } from '#test/import-bundled'
import { createProject } from '#test/project'
import { actionsXml, springXml } from './apps.js'

const project = createProject({
  'config/struts.xml': actionsXml({ go: 'app.Go' }),
  'config/applicationContext.xml': springXml(`
    <bean id="hen" class="app.Link" p:next-ref="egg" init-method="start"/>
    <bean id="egg" class="app.Link" p:next-ref="hen" init-method="start"/>`),
  'src/app/classes.ts': `
    import { Component } from 'gusset'
    export interface Mailer { started: boolean }
    export abstract class Transport {}
    export class SmtpMailer extends Transport implements Mailer { started = false; init() { this.started = true } }
    @Component({ scope: 'request' }) export class Visit {}
    export class Link { next?: Link; started = false; start() { this.started = true } }
    export class Go { constructor(mailer: Mailer, visit: Visit, hen: Link) {} execute() {} }`,
})

await project.generate()
const app = await importBundled(project, "export * from './generated/beans.js'\nexport * from './src/app/classes.js'")
const start = (...replacements) => app.createBeans({}, new Map(replacements))

test('each application has beans of its own', async () => {
  const [first, second] = [await start(), await start()]
  assert.ok(first.smtpMailer.started)
  assert.is.not(first.smtpMailer, second.smtpMailer)
})

test('a bean is replaced by its class, an abstract base or an interface, and the stand-in is not started', async () => {
  for (const key of [app.SmtpMailer, app.Transport, 'Mailer']) {
    const fake = new app.SmtpMailer()
    assert.is((await start([key, fake])).smtpMailer, fake)
    assert.not.ok(fake.started)
  }
})

test('a bean is replaced by its id, also in a circle or for a request', async () => {
  const [egg, visit] = [{}, {}]
  const beans = await start(['egg', egg], ['visit', visit])
  assert.ok(beans.hen.next === egg && beans.hen.started && beans.visitStandIn === visit)
  assert.equal(egg, {})
})

test('a key that replaces nothing fails the start', async () => {
  await assert.rejects(start(['mailr', {}], [app.Go, {}]), 'nothing to replace for mailr, Go')
})
