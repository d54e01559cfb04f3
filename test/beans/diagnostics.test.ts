import { assert, test } from '#test'
import { createProject } from '#test/project'
import { Compiler } from '../../generator/compiler.js'
import { resolveOptions } from '../../generator/project/options.js'
import { actionsXml, springXml } from './apps.js'

const doubling = Array.from({ length: 40 }, (_, n) => `p${n}=\${p${n + 1}}\${p${n + 1}}`)

const project = createProject({
  'config/struts.xml': '',
  'config/app.properties': ['a=${b}', 'b=${a}', ...doubling].join('\n'),
  'src/app/classes.ts': `import { type ActionContext, Autowired, Component, type Int } from 'gusset'
    class Action { execute() {} }
    export interface Mailer { send(): void }
    export interface Payment { pay(): void }
    export class Card implements Payment { pay() {} }
    export class Cash implements Payment { pay() {} }
    export class Orders { constructor(mailer: Mailer) {} }
    export class Hen { constructor(egg: Egg) {} }
    export class Egg { constructor(hen: Hen) {} }
    @Component({ scope: 'request' }) export class Visit {}
    @Component({ scope: 'prototype' }) export class Guide { constructor(visit: Visit) {} }
    export class Stats { constructor(guide: Guide) {} }
    export class Peeker { constructor(context: ActionContext) {} }
    export class Secretive { #state = 1 }
    export class Job { constructor(mailer: Mailer) {} start() {} }
    export class Missing extends Action { constructor(orders: Orders) { super() } }
    export class Ambiguous extends Action { constructor(payment: Payment) { super() } }
    export class Circular extends Action { constructor(hen: Hen) { super() } }
    export class Leaking extends Action { constructor(stats: Stats) { super() } }
    export class Peeking extends Action { constructor(peeker: Peeker) { super() } }
    export class Primitive extends Action { constructor(title: string) { super() } }
    export class Marked extends Action { @Autowired mailer!: Mailer }
    export class Holder extends Action { size: Int = 0; payment?: Payment; any: unknown; close() {} }`,
})
const compiler = new Compiler(resolveOptions({ dir: project.dir }).layout)

async function diagnose(className, beans = '', constants = '') {
  const files = {
    'config/struts.xml': actionsXml({ go: className }, constants),
    'config/applicationContext.xml': beans.startsWith('<beans') || beans.startsWith('<html') ? beans : springXml(beans),
  }
  project.write(files)
  for (const path of Object.keys(files)) compiler.invalidate(path, 'added or removed')
  return (await compiler.compile()).diagnostics
}

const place = ({ file, line }) => `${file.replace(/^.*\//, '')}:${line}`
const summary = (diagnostic) => `${diagnostic.severity} ${diagnostic.name} ${place(diagnostic)}`
const trailOf = ({ trail }) => trail.map(({ text, position }) => `${place(position)} ${text}`)

test('a missing bean is reported with the way to it', async () => {
  const [found, ...others] = await diagnose('app.Missing')
  assert.equal([summary(found), others], ['error missing_bean classes.ts:7', []])
  assert.is(found.message, 'No bean is of the type Mailer, which the parameter "mailer" of Orders needs.')
  assert.equal(trailOf(found), [
    'struts.xml:5 "app.Missing"',
    'classes.ts:16 "app.Orders", for the parameter "orders" of Missing',
  ])
})

test('a short-lived bean is traced through a prototype to the singleton that holds it', async () => {
  const [found, ...others] = await diagnose('app.Leaking')
  assert.equal([summary(found), others], ['error short_lived_bean classes.ts:12', []])
  assert.match(found.message, /"app.Stats" .* cannot hold the request bean "visit"/)
  assert.equal(
    found.trail.map(({ position }) => position.line),
    [5, 19, 12, 11],
  )
})

const holder = (body, attributes = '') =>
  `<bean id="go" class="app.Holder" scope="prototype" ${attributes}>${body}</bean>\n`
const holding = (other) => `${holder('<property name="any" ref="other"/>')}${other}`
const placeholders = '<context:property-placeholder location="classpath:app.properties"/>'

/** What is expected, a part of its wording, the action's class, the beans from line 2, and constants. */
const cases = [
  [
    'warning java_object_factory struts.xml:3',
    'only in Java',
    'app.Holder',
    '',
    '<constant name="struts.objectFactory" value="guice"/>',
  ],
  ['error invalid_bean applicationContext.xml:2', 'neither a value', 'go', holder('<property name="any"/>')],
  ['error ambiguous_bean classes.ts:17', '"app.Card", "app.Cash"', 'app.Ambiguous'],
  ['error bean_cycle classes.ts:9', 'app.Egg -> app.Hen -> app.Egg', 'app.Circular'],
  ['error short_lived_bean classes.ts:13', 'cannot hold the context', 'app.Peeking'],
  ['error missing_bean classes.ts:21', 'Only classes and interfaces', 'app.Primitive'],
  ['error missing_bean classes.ts:22', 'the property "mailer" of Marked', 'app.Marked'],
  [
    'error unknown_bean applicationContext.xml:2',
    'Did you mean "card"?',
    'go',
    `${holder('', 'p:payment-ref="crad"')}<bean id="card" class="app.Card"/>`,
  ],
  ['error unknown_bean applicationContext.xml:3', 'no bean "base"', 'go', holding('<bean id="other" parent="base"/>')],
  [
    'error bean_type_mismatch applicationContext.xml:2',
    'whose type is Payment',
    'go',
    `${holder('', 'p:payment-ref="x"')}<bean id="x" class="app.Secretive"/>`,
  ],
  ['error bean_type_mismatch applicationContext.xml:2', 'The text "1.5"', 'go', holder('', 'p:size="1.5"')],
  [
    'error bean_type_mismatch applicationContext.xml:2',
    'Null does not fit',
    'go',
    holder('<property name="size"><null/></property>'),
  ],
  [
    'warning autowired_type_mismatch classes.ts:23',
    'not of the type Payment',
    'app.Holder',
    '<bean id="payment" class="app.Secretive"/>',
  ],
  ['error unknown_bean_property applicationContext.xml:2', 'Did you mean "size"?', 'go', holder('', 'p:sise="1"')],
  [
    'error unknown_bean_method applicationContext.xml:2',
    'Did you mean "close"?',
    'go',
    holder('', 'destroy-method="clsoe"'),
  ],
  [
    'error unknown_bean_method applicationContext.xml:3',
    'static method "make"',
    'go',
    holding('<bean id="other" class="app.Card" factory-method="make"/>'),
  ],
  [
    'error unknown_bean_class applicationContext.xml:3',
    'Did you mean "app.Card"?',
    'go',
    holding('<bean id="other" class="app.Carl"/>'),
  ],
  [
    'warning bean_not_ported applicationContext.xml:3',
    '<jee:jndi-lookup> has no',
    'go',
    holding('<jee:jndi-lookup id="other"/>'),
  ],
  ['warning bean_not_ported applicationContext.xml:2', 'The Spring expression', 'go', holder('', 'p:size="#{1 + 1}"')],
  [
    'warning singleton_action applicationContext.xml:2',
    'scope "prototype"',
    'go',
    '<bean id="go" class="app.Holder"/>',
  ],
  [
    'error bean_cycle applicationContext.xml:3',
    'other -> other',
    'go',
    holding('<bean id="other" class="app.Holder" scope="prototype" p:any-ref="other"/>'),
  ],
  [
    'error invalid_bean applicationContext.xml:3',
    'is not a scope',
    'go',
    holding('<bean id="other" class="app.Card" scope="flow"/>'),
  ],
  [
    'error invalid_bean applicationContext.xml:2',
    'is abstract',
    'go',
    holding('<bean id="other" class="app.Card" abstract="true"/>'),
  ],
  [
    'error invalid_bean applicationContext.xml:3',
    'its own ancestor',
    'go',
    holding('<bean id="other" parent="other"/>'),
  ],
  [
    'error invalid_bean applicationContext.xml:3',
    'its own factory',
    'go',
    holding('<bean id="other" factory-bean="other" factory-method="x"/>'),
  ],
  [
    'error invalid_bean applicationContext.xml:3',
    'holds itself',
    'go',
    holding('<util:list id="other"><ref bean="other"/></util:list>'),
  ],
  [
    'error invalid_bean applicationContext.xml:2',
    'inherits itself',
    'go',
    holder('<property name="any"><bean parent="go"/></property>'),
  ],
  [
    'error invalid_bean applicationContext.xml:3',
    '#private',
    'go',
    holding('<bean id="other" class="app.Secretive" scope="session"/>'),
  ],
  ['error invalid_bean applicationContext.xml:2', 'no parameter left', 'go', holder('<constructor-arg value="1"/>')],
  ['error invalid_bean applicationContext.xml:2', 'a -> b -> a', 'go', holder('', 'p:any="${a}"') + placeholders],
  ['error invalid_bean applicationContext.xml:2', 'more than 200', 'go', holder('', 'p:any="${p0}"') + placeholders],
  ['error invalid_bean applicationContext.xml:2', '<baen> cannot stand', 'app.Holder', '<baen id="x"/>'],
  ['error invalid_bean applicationContext.xml:1', 'not <html>', 'app.Holder', '<html/>'],
  [
    'error invalid_bean struts.xml:3',
    'not a way of autowiring',
    'app.Holder',
    '',
    '<constant name="struts.objectFactory.spring.autoWire" value="magic"/>',
  ],
  [
    'error invalid_object_factory struts.xml:3',
    'Did you mean "spring"?',
    'app.Holder',
    '',
    '<constant name="struts.objectFactory" value="sprign"/>',
  ],
  [
    'warning missing_bean_file applicationContext.xml:2',
    'no file "other.xml"',
    'app.Holder',
    '<import resource="other.xml"/>',
  ],
  [
    'note spring_feature_ignored applicationContext.xml:2',
    'read at build time',
    'app.Holder',
    '<context:property-placeholder location="file:app.properties"/>',
  ],
  [
    'note bean_not_started applicationContext.xml:2',
    'No bean is of the type Mailer',
    'app.Holder',
    '<bean id="job" class="app.Job" init-method="start"/>',
  ],
  [
    'warning spring_security_ignored applicationContext.xml:1',
    'NOT applied',
    'app.Holder',
    '<beans:beans xmlns:beans="http://www.springframework.org/schema/beans" xmlns="http://www.springframework.org/schema/security"><http/></beans:beans>',
  ],
]

for (const [expected, wording, className, beans, constants] of cases) {
  test(`${expected}: ${wording}`, async () => {
    const found = await diagnose(className, beans, constants)
    assert.equal(found.map(summary), [expected])
    assert.match(`${found[0].message} ${found[0].fix}`, wording)
  })
}

test('a reference into a missing file fails only its requests', async () => {
  const found = await diagnose('go', holding('<import resource="classpath:library.xml"/>'))
  assert.equal(found.map(summary).sort(), [
    'warning bean_in_missing_file applicationContext.xml:2',
    'warning missing_bean_file applicationContext.xml:3',
  ])
})

test('a broken bean that no route reaches does no harm', async () => {
  const beans =
    '<bean id="a" class="app.Orders" p:none-ref="none"/><bean id="b" parent="none"/><bean id="c" class="app.Hen"/>'
  assert.equal(await diagnose('app.Holder', beans), [])
})

test('a profile is read when the constant names it', async () => {
  const beans = `<bean id="go" class="app.Holder"/><beans profile="live">${holder('')}</beans><beans profile="!live"><baen/></beans>`
  assert.equal(await diagnose('go', beans, '<constant name="gusset.beans.profiles" value="live"/>'), [])
})
