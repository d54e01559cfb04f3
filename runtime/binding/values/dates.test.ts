import { assert, test } from '#test'
import { inputIn } from '../../../test/binding/fakes.js'
import { toDate, toLocalDate } from './dates.js'

const read = (text, tag = 'en-US') => toDate(text, inputIn(tag))

test('every date and time input of HTML converts', () => {
  assert.equal(read('2021-03-04'), new Date(2021, 2, 4))
  assert.equal(read('2021-03-04T15:06:07.5'), new Date(2021, 2, 4, 15, 6, 7, 500))
  assert.equal(read('2021-03'), new Date(2021, 2, 1))
  assert.equal(read('2020-W01'), new Date(2019, 11, 30))
  assert.equal(read('2020-W53'), new Date(2020, 11, 28))
  assert.equal(read('15:06'), new Date(1970, 0, 1, 15, 6))
  assert.is(read('0021-03-04')?.getFullYear(), 21)
})

test('a zone moves an instant, but never a calendar day', () => {
  assert.is(read('2021-03-04T15:06:07Z')?.toISOString(), '2021-03-04T15:06:07.000Z')
  assert.is(read('2021-03-04T23:30:00-05:30')?.toISOString(), '2021-03-05T05:00:00.000Z')
  assert.equal(toLocalDate('2021-03-04T23:30:00-11:00', inputIn('en')), new Date(2021, 2, 4))
})

test('a date reads back as its locale writes it, in every style', () => {
  for (const tag of [
    'en-US',
    'en-GB',
    'de-DE',
    'fr-FR',
    'es-ES',
    'pt-BR',
    'ru-RU',
    'zh-CN',
    'zh-TW',
    'ja-JP',
    'ko-KR',
    'nl-NL',
  ]) {
    for (const dateStyle of ['short', 'medium', 'long', 'full'] as const) {
      const format = new Intl.DateTimeFormat(tag, { dateStyle, timeStyle: 'short' })
      for (let month = 0; month < 12; month++) {
        const date = new Date(2021, month, 9, month % 2 ? 15 : 9, 6)
        assert.equal(read(format.format(date), tag), date, `${tag}: ${format.format(date)}`)
      }
    }
  }
})

test('what is not a date is refused, never guessed', () => {
  const texts = [
    '2021-02-29',
    '2021-W53',
    '2021-13',
    '2021-03-04T24:00',
    '3/4',
    '3/4/5',
    '3/4/2021 soon',
    '3/4/2021 13:00 AM',
  ]
  for (const text of texts) assert.is(read(text), undefined, text)
})
