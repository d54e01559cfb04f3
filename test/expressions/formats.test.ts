import { assert, test } from '#test'
import { createApplication } from './fixture.js'

const instant = 'new java.util.Date(1609578367089L)'

// A pattern, a time zone, a language and the result, for 2 January 2021 at 09:06:07.089 UTC.
const dates = [
  ['yyyy-MM-dd HH:mm:ss.SSS', 'UTC', 'en', '2021-01-02 09:06:07.089'],
  ["EEE, d MMM yy 'at' h 'o''clock' a", 'Asia/Shanghai', 'en', "Sat, 2 Jan 21 at 5 o'clock PM"],
  ['yyyy年M月d日 EEEE MMMM', 'GMT+8', 'zh-CN', '2021年1月2日 星期六 一月'],
  ['d MMMM, LLLL', 'UTC', 'ru', '2 января, январь'],
  ['H k K h', 'America/Anchorage', 'en', '0 24 0 12'],
  ['Z X XXX', 'Asia/Kolkata', 'en', '+0530 +05 +05:30'],
  ['z X', 'No/Where', 'en', 'UTC Z'],
  ['YYYY w D u G', 'UTC', 'en-US', '2021 1 2 6 AD'],
  ['YYYY w', 'UTC', 'de-DE', '2020 53'],
]

// A pattern, a number, a language and the result.
const numbers = [
  ['#,##0.00', '1234567.891', 'de', '1.234.567,89'],
  ['#.##', '0.5', 'en', '0.5'],
  ['#.00', '0.5', 'en', '.50'],
  ['000', '-7', 'en', '-007'],
  ['0', '2.5', 'en', '2'],
  ['0.0', '0.15', 'en', '0.1'],
  ['0.0%', '0.256', 'en', '25.6%'],
  ['#,####', '123456789', 'en', '1,2345,6789'],
  ['0.00;(0.00)', '-3', 'en', '(3.00)'],
  ["'#'0 'pcs.'", '4', 'en', '#4 pcs.'],
  ['0.00 ¤ ¤¤', 'amount', 'de-DE', '19,90 € EUR'],
  ['0.00E00', '12345', 'en', '1.23E04'],
  ['#,###', 'huge', 'en', '9,007,199,254,740,993'],
  ['0', 'maybe', 'en', ''],
]

const quoted = (pattern) => `'${pattern.replaceAll("'", '\\u0027')}'`
const project = createApplication({
  dates: dates
    .map(([pattern, zone]) => `<s:date name="${instant}" format="${pattern}" timezone="${zone}"/>`)
    .join('\n'),
  numbers: numbers
    .map(
      ([pattern, number]) => `<s:property value="new java.text.DecimalFormat(${quoted(pattern)}).format(${number})"/>`,
    )
    .join('\n'),
  malformed: `<s:date name="when" format="yyyy-qq"/> <s:property value="new java.text.DecimalFormat('0#').format(1)"/>`,
})

let server
test.before(async () => {
  server = await project.serve()
})
test.after(() => server?.stop())

for (const [view, cases] of Object.entries({ dates, numbers })) {
  for (const [line, [pattern, , language, expected]] of cases.entries()) {
    test(`${pattern} gives ${expected}`, async () => {
      const { text } = await server.get(`/show-${view}.action`, { 'accept-language': language })
      assert.is(text.split('\n')[line].replaceAll('&#39;', "'"), expected)
    })
  }
}

test("a malformed pattern is warned of, and the locale's own format stands in", async () => {
  assert.equal(
    (await project.diagnostics()).map(({ name }) => name),
    ['invalid_format', 'invalid_format'],
  )
  assert.is((await server.get('/show-malformed.action')).text, 'Mar 4, 2021, 3:06:07 PM 1')
})
