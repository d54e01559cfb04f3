import iconv from 'iconv-lite'
import { assert, test } from '#test'
import { decodeText } from './decode.js'

function decode(bytes, declared?) {
  const reported = []
  const text = decodeText(bytes, 'f', ({ name, line, column }) => reported.push(`${name} ${line}:${column}`), declared)
  return [text, ...reported]
}

test('a byte-order mark, or the zeros of UTF-16, count for more than a declaration', () => {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    assert.equal(decode(iconv.encode('<a>é😀', encoding, { addBOM: true }), 'GBK'), ['<a>é😀'], encoding)
  }
  for (const encoding of ['utf-16le', 'utf-16be']) assert.equal(decode(iconv.encode('<a>é', encoding)), ['<a>é'])
  assert.equal(decode(Buffer.from('<a>é'), 'UTF-16'), ['<a>é'])
})

test('a declared encoding is used, by any of its names', () => {
  const samples = {
    GBK: '用户',
    GB2312: '用户',
    Shift_JIS: 'ユーザー',
    'Windows-31J': '①',
    Big5: '用戶',
    'EUC-KR': '사용자',
  }
  for (const [encoding, text] of Object.entries(samples))
    assert.equal(decode(iconv.encode(text, encoding), encoding), [text])
  for (const name of ['ISO-8859-1', 'iso8859_1', 'Cp1252'])
    assert.equal(decode(Buffer.from([0xe9, 0x80]), name), ['é€'])
  assert.equal(decode(Buffer.from([0xa4]), 'ISO-8859-15'), ['€'])
})

test('bytes that do not fit are reported where they are', () => {
  assert.equal(decode(Buffer.from('a\ncaf\xe9 ', 'latin1')), ['a\ncafé ', 'undecodable_text 2:4'])
  assert.equal(decode(Buffer.concat([Buffer.from('é'), Buffer.from([0xff])])), ['é\uFFFD', 'undecodable_text 1:2'])
  assert.equal(decode(Buffer.from([0x61, 0x81]), 'Shift_JIS'), ['a\uFFFD', 'undecodable_text 1:2'])
  assert.equal(decode(Buffer.from('café'), 'ISO-8859-1'), ['café', 'assumed_encoding 1:4'])
  assert.equal(decode(Buffer.from('café'), 'UFT-8'), ['café', 'unknown_encoding 1:1'])
  assert.equal(decode(Buffer.from('\uFEFF\uFFFD')), ['\uFFFD'])
})
