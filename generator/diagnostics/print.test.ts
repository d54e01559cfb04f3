import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { formatDiagnostics } from './print.js'

const diagnostic = {
  name: 'some_name',
  severity: 'error',
  message: 'Wrong.',
  fix: 'Right it.',
  file: 'a.xml',
  line: 2,
  column: 4,
}
const print = (content, changes = {}, colour = false) =>
  formatDiagnostics([{ ...diagnostic, ...changes }], { files: { read: () => content && Buffer.from(content) }, colour })

test('shows the name, place, frame, trail and fix', () => {
  const trail = [{ text: 'stack', position: { file: 'b.xml', line: 7, column: 1 } }]
  assert.equal(print('one\r\n\ttwo x\r\nthree\r\nfour', { trail }).split('\n'), [
    'error some_name: Wrong.',
    '  at a.xml:2:4',
    '    1 | one',
    '  > 2 |   two x',
    '      |     ^',
    '    3 | three',
    '  via stack (b.xml:7:1)',
    '  fix: Right it.',
  ])
})

test('a file that is not on disk has no frame', () => {
  assert.is(print(undefined), 'error some_name: Wrong.\n  at a.xml:2:4\n  fix: Right it.')
})

test('a long line is cut around the column', () => {
  const [, , row, caret] = print(`${'a'.repeat(5000)}X${'b'.repeat(5000)}`, { line: 1, column: 5001 }).split('\n')
  assert.equal([row.length < 140, row.indexOf('X')], [true, caret.indexOf('^')])
})

test('the frame is in the file’s encoding, and wide characters take two columns', () => {
  const text = print(iconv.encode('<?xml version="1.0" encoding="GBK"?>\n<用户x', 'gbk'))
  assert.match(text, '  > 2 | <用户x\n      |      ^')
})

test('control characters from a file never reach the terminal, and colour only when asked for', () => {
  const odd = 'a\x1b[2J\x9b\u202e\x07'
  assert.not.match(
    print(`\n${odd}`, { message: `${odd}\nerror forged`, fix: odd, file: odd }),
    /(?!\n)\p{Cc}|\u202e|\nerror/u,
  )
  assert.match(print('', {}, true), '\x1b[1;31merror some_name\x1b[0m')
})
