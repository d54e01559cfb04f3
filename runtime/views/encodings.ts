const reference = (character: string): string => `&#${character.codePointAt(0)};`

/** A page in ISO-8859-1. What that cannot hold becomes a character reference, where Java would write a `?`. */
export function encodeLatin1(page: string): Uint8Array {
  return Buffer.from(page.replace(/[\u{100}-\u{10ffff}]/gu, reference), 'latin1')
}

/** The same for any other charset. */
export async function encodePage(page: string, charset: string): Promise<Uint8Array> {
  const { default: iconv } = await import('iconv-lite')
  const bytes = iconv.encode(page, charset)
  if (iconv.decode(bytes, charset) === page) return bytes
  const fits = (character: string): boolean => iconv.decode(iconv.encode(character, charset), charset) === character
  const missing = new Set([...new Set(page)].filter((character) => !fits(character)))
  return iconv.encode(
    page.replace(/[^ -~]/gu, (character) => (missing.has(character) ? reference(character) : character)),
    charset,
  )
}
