/** A set of characters: what goes between brackets, and whether the set is everything else. */
export interface CharacterSet {
  readonly members: string
  readonly negated: boolean
}

const space = String.raw` \t-\r`
const punctuation = String.raw`!-\/:-@\[-\x60\{-~`

// Java's \s and POSIX classes are ASCII only.
const named: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: String.raw`\x00-\x7f`,
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Punct: punctuation,
    Graph: '!-~',
    Print: ' -~',
    Blank: String.raw` \t`,
    Cntrl: String.raw`\x00-\x1f\x7f`,
    XDigit: '0-9a-fA-F',
    Space: space,
    javaLowerCase: String.raw`\p{Lowercase}`,
    javaUpperCase: String.raw`\p{Uppercase}`,
    javaWhitespace: String.raw`\s`,
    javaLetter: String.raw`\p{L}`,
    javaDigit: String.raw`\p{Nd}`,
    javaLetterOrDigit: String.raw`\p{L}\p{Nd}`,
    InBasicLatin: String.raw`\x00-\x7f`,
    InGreek: String.raw`\u0370-\u03ff`,
    InCyrillic: String.raw`\u0400-\u04ff`,
    InHebrew: String.raw`\u0590-\u05ff`,
    InArabic: String.raw`\u0600-\u06ff`,
    InHiragana: String.raw`\u3040-\u309f`,
    InKatakana: String.raw`\u30a0-\u30ff`,
    InCJKUnifiedIdeographs: String.raw`\u4e00-\u9fff`,
    InHangulSyllables: String.raw`\uac00-\ud7af`,
  }),
)

const shorthands: ReadonlyMap<string, string> = new Map(
  Object.entries({
    s: space,
    h: String.raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`,
    v: String.raw`\n-\r\x85\u2028\u2029`,
  }),
)

/** `\d`, `\S` and the like, by their letter. */
export function shorthandSet(letter: string): CharacterSet | undefined {
  if ('dDwW'.includes(letter)) return { members: `\\${letter}`, negated: false }
  const members = shorthands.get(letter.toLowerCase())
  return members === undefined ? undefined : { members, negated: letter !== letter.toLowerCase() }
}

/** What `\p{name}` stands for. */
export function propertyMembers(name: string): string {
  const bare = name.replace(/^Is/, '')
  const spellings = [bare, `Script=${bare}`, `Script=${bare.charAt(0)}${bare.slice(1).toLowerCase()}`]
  const members = named.get(name) ?? spellings.map((spelling) => `\\p{${spelling}}`).find(isProperty)
  if (members === undefined) throw new SyntaxError(`\\p{${name}} is not supported`)
  return members
}

function isProperty(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode
  } catch {
    return false
  }
}

/** A character as it is written in a pattern with the `u` flag, inside or outside brackets. */
export function literal(character: string, inBrackets: boolean): string {
  const code = character.codePointAt(0) ?? 0
  if (code < 0x20 || /[\x7f-\xa0\u2028\u2029\p{Surrogate}]/u.test(character)) return `\\u{${code.toString(16)}}`
  return (inBrackets ? /[\\\][^/-]/ : /[\\^$.*+?()[\]{}|/]/).test(character) ? `\\${character}` : character
}

/** The other case of the ASCII letters in a range, for `(?i)` over a part of a pattern. */
export function otherCase(from: string, to: string): string {
  const overlap = (first: string, last: string): string => {
    const [low, high] = [from > first ? from : first, to < last ? to : last]
    return low > high ? '' : low === high ? low : `${low}-${high}`
  }
  return overlap('a', 'z').toUpperCase() + overlap('A', 'Z').toLowerCase()
}
