/** HTML that is safe as it stands, so that no view escapes it again. `html` and the tags make it. */
export class Markup {
  readonly #text: string

  constructor(text: string) {
    this.#text = text
  }

  toString(): string {
    return this.#text
  }

  toJSON(): string {
    return this.#text
  }
}

const special = /["&'<>]/

/** For text between tags, and for an attribute's value in quotes of either kind. */
export function escapeHtml(text: string): string {
  return special.test(text) ? replaceSpecials(text, '&quot;', '&#39;') : text
}

/** The same with JSTL's spelling of the quotes. */
export function escapeJstl(text: string): string {
  return special.test(text) ? replaceSpecials(text, '&#034;', '&#039;') : text
}

/** The same with XML's spelling of the quotes. */
export function escapeXmlText(text: string): string {
  return special.test(text) ? replaceSpecials(text, '&quot;', '&apos;') : text
}

function replaceSpecials(text: string, quote: string, apostrophe: string): string {
  let escaped = ''
  let start = 0
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit > 62) continue
    let entity: string
    if (unit === 60) entity = '&lt;'
    else if (unit === 62) entity = '&gt;'
    else if (unit === 38) entity = '&amp;'
    else if (unit === 34) entity = quote
    else if (unit === 39) entity = apostrophe
    else continue
    escaped += text.slice(start, index) + entity
    start = index + 1
  }
  return escaped + text.slice(start)
}

const characters: Readonly<Record<string, string>> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&#034;': '"',
}

/** The text that was escaped to give this markup, for a place that is not HTML, such as a URL's query. */
export function unescapeHtml(markup: string): string {
  return markup.replace(/&(?:lt|gt|amp|quot|apos|#0?39|#034);/g, (entity) => characters[entity] ?? "'")
}
