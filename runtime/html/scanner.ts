/** Where a template has got to, in the terms of the HTML standard's tokenizer. */
export type State = 'text' | 'comment' | 'tagName' | 'tag' | 'beforeValue' | 'value' | 'rawText'

const rawTextElements = ['script', 'style', 'textarea', 'title']

/** Follows the constant parts of a template, to tell where each value between them lands. */
export class Scanner {
  state: State = 'text'
  /** In lower case; an end tag's starts with `/`. */
  element = ''
  attribute = ''
  /** What ends the attribute's value; empty if it has no quotes. */
  quote = ''
  /** The attribute's value or the element's raw text so far. */
  seen = ''

  read(text: string): void {
    for (let rest = text; rest; ) rest = rest.slice(this.#step(rest))
  }

  /** Gives the number of characters that it has dealt with. */
  #step(text: string): number {
    switch (this.state) {
      case 'text': {
        const found = /<!--|<(\/?[a-z][^\s/>]*|\/?$)/i.exec(text)
        if (!found) return text.length
        const end = found.index + found[0].length
        this.element = found[1]?.toLowerCase() ?? ''
        this.state = found[1] === undefined ? 'comment' : end === text.length ? 'tagName' : 'tag'
        return end
      }
      case 'comment':
        return this.#readUntil(text, /--!?>/, 'text')
      case 'tagName':
      case 'tag':
        return this.#readInTag(text)
      case 'beforeValue':
        this.quote = /^["']/.exec(text)?.[0] ?? ''
        this.state = 'value'
        return this.quote.length
      case 'value':
        return this.#readUntil(text, this.quote ? new RegExp(this.quote) : /(?=[\s>])/, 'tag')
      case 'rawText':
        return this.#readUntil(text, new RegExp(`(?=</${this.element}[\\s/>])`, 'i'), 'text')
    }
  }

  #readInTag(text: string): number {
    const found = />|([^\s/>=]+)\s*=\s*/.exec(text)
    if (!found) return text.length
    this.attribute = found[1]?.toLowerCase() ?? ''
    this.seen = ''
    this.state = this.attribute ? 'beforeValue' : rawTextElements.includes(this.element) ? 'rawText' : 'text'
    return found.index + found[0].length
  }

  #readUntil(text: string, end: RegExp, next: State): number {
    const found = end.exec(text)
    this.seen += text.slice(0, found?.index)
    if (!found) return text.length
    this.state = next
    return found.index + found[0].length
  }
}

const closedScript = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/g

/** Whether a script so far ends inside a string literal. */
export function endsInString(script: string): boolean {
  const open = script.replace(closedScript, '')
  return /["'].*$/.test(open) || /`(?:(?!\$\{)[^`]|\$\{[^}]*\})*$/.test(open)
}
