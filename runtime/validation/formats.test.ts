import { assert, test } from '#test'
import { isCardNumber, isEmailAddress, isWebAddress } from './formats.js'

function sorts(accepts: (text: string) => boolean, good: string[], bad: string[]) {
  assert.equal([...good, ...bad].filter(accepts), good)
}

test('email addresses', () => {
  sorts(
    isEmailAddress,
    ['ann@example.com', "A.o'b+tag@mail.example.ORG", 'a@b.photography', 'a@example.xn--p1ai', 'a_b@1.example.co'],
    ['', 'ann', '@a.com', 'a@', 'a@b', 'a@@b.com', 'a@b@c.com', '.a@b.com', 'a.@b.com', 'a..b@c.com', 'a@b..com'],
  )
  sorts(isEmailAddress, [], ['a@b.c', 'a@b.c0m', 'a@-b.com', 'a b@c.com', 'zoë@c.com', 'a@b.com\nbcc:c@d.com'])
})

test('web addresses', () => {
  sorts(
    isWebAddress,
    [
      'http://localhost:8080',
      'HTTPS://a.example/~ann/%C3%A9?q=a&b[]=1#/top',
      'ftp://ann:pw@10.0.0.1/',
      'http://a.bc?x',
    ],
    ['example.com', 'http://', 'http:///a', 'mailto:a@b.cd', 'javascript://a.bc/', 'http://a b.cd', 'http://a.bc/%zz'],
  )
  sorts(
    isWebAddress,
    [],
    ['http://-a.bc', 'http://256.0.0.1', 'http://a.bc:x', 'http://a.bc/<b>', 'http://a.bc\\@d.ef'],
  )
})

test('card numbers', () => {
  sorts(
    isCardNumber,
    ['4111111111111111', '3782 822463 10005', '5555555555554444', '4222222222222'],
    ['4111111111111112', '1234', '0000000000000000', '4111-1111-1111-1111'],
  )
})

// A check that backtracked would not finish on these.
test('a megabyte of near misses is refused', () => {
  for (const unit of ['a', 'a.', 'a-', 'a@', '.', '%2', 'a:', '1', '.xn--a']) {
    const long = unit.repeat(1_000_000 / unit.length)
    const texts = [long, `${long}@`, `a@${long}!`, `${long}@${long}!`, `http://${long}!`, `http://${long}@${long}:x`]
    for (const accepts of [isEmailAddress, isWebAddress, isCardNumber]) assert.is(texts.some(accepts), false, unit)
  }
})
