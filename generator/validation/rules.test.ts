import { assert, test } from '#test'
import { parseValidationFile } from './rules.js'

const parse = (xml: string) => parseValidationFile(Buffer.from(xml), 'A-validation.xml', () => {})
const inField = (body: string) => parse(`<validators><field name="a">${body}</field></validators>`)

test('plain validators come first, whatever the DOCTYPE', () => {
  const { rules } = parse(`<!DOCTYPE validators PUBLIC "-//garbled//EN" "http://localhost/none.dtd">
    <validators>
      <field name=" a "><field-validator type="required" short-circuit="TRUE"><message/></field-validator></field>
      <validator type="int"><param name="fieldName">b</param><param name="min"> 1 </param><message/></validator>
    </validators>`)
  assert.equal(
    rules.map(({ type, field, params, shortCircuit, position }) => [
      ...[type.text, field?.text, [...params.keys()]],
      ...[shortCircuit, position.line],
    ]),
    [
      ['int', 'b', ['min'], false, 4],
      ['required', 'a', [], true, 3],
    ],
  )
})

test('a message keeps its own spaces, but not the layout around it', () => {
  const text = (message: string) =>
    inField(`<field-validator type="x"><message>${message}</message></field-validator>`).rules[0]?.message.text.text
  assert.is(text('Home: '), 'Home: ')
  assert.is(text('\n   Too short\n  '), 'Too short')
  assert.is(text('<param name="defaultMessage">Other</param>'), 'Other')
})

test('the arguments of a message are in the order of their numbers', () => {
  const { rules } = inField(`<field-validator type="x">
    <message key="k"><param name="10">c</param><param name="2">b</param><param name="1">a</param></message>
  </field-validator>`)
  assert.equal(
    rules[0]?.message.arguments.map(({ text }) => text),
    ['a', 'b', 'c'],
  )
})

test('whatever could lose a rule is a fault', () => {
  const fault = (body: string) => inField(body).faults.map(({ message, fix }) => `${message} ${fix}`)
  assert.equal(fault('<field-validtor/>'), ['<field-validtor> does not belong here. Did you mean "field-validator"?'])
  assert.equal(fault('<field-validator><message/></field-validator>'), [
    '<field-validator> has no "type". Add the attribute.',
  ])
  assert.equal(fault('<field-validator type="x"/>'), ['<field-validator> needs one <message>. Give it exactly one.'])
  assert.equal(
    inField('<field-validator>').faults.map(({ severity }) => severity),
    ['warning'],
  )
})
