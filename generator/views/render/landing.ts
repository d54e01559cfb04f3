/** Where in a document the next output lands, as far as the constant text before it tells. */
export type Landing =
  | { readonly place: 'text' | 'comment' | 'plain' }
  /** Inside `script` or `style`. A response that is JavaScript or JSON as a whole has no `element`. */
  | { readonly place: 'script' | 'style'; readonly element: string | undefined }
  | TagLanding
  | ValueLanding

interface TagLanding {
  readonly place: 'tag'
  readonly element: string
  /** The last attribute name. */
  readonly attribute: string
}

export interface ValueLanding {
  readonly place: 'value'
  readonly element: string
  readonly attribute: string
  /** Empty for a value without quotes; nothing while only the `=` has been seen. */
  readonly quote: string | undefined
  /** The constant text of the value so far. */
  readonly value: string
  /** There is none yet, or it is all in branches and loops that may not have run. */
  readonly mayBeEmpty: boolean
}

export const inText: Landing = { place: 'text' }

export function startOf(contentType: string | undefined): Landing {
  if (/^[^;]*(json|javascript|ecmascript)/i.test(contentType ?? '')) return { place: 'script', element: undefined }
  return /^text\/(plain|csv)/i.test(contentType ?? '') ? { place: 'plain' } : inText
}

/** Output that the build cannot see is taken to leave the place as it is, but it does begin a value. */
export function afterValue(landing: Landing): Landing {
  return landing.place === 'value' && landing.quote === undefined ? { ...landing, quote: '' } : landing
}

/** After alternatives that all began at `start`. The last one that moved says where to. */
export function afterAlternatives(start: Landing, ends: readonly Landing[]): Landing {
  const end = ends.findLast((landing) => landing !== start) ?? start
  const mayBeEmpty = ends.some((landing) => landing.place === 'value' && landing.mayBeEmpty)
  return end.place === 'value' && mayBeEmpty ? { ...end, mayBeEmpty } : end
}

export function afterText(start: Landing, text: string): Landing {
  let landing = start
  for (let offset = 0; offset < text.length; ) {
    const pattern = nextEvent(landing)
    if (!pattern) break
    pattern.lastIndex = offset
    const match = pattern.exec(text)
    if (!match) break
    offset = pattern.lastIndex
    landing = follow(landing, match)
  }
  return landing
}

const events = {
  text: /<!--|<(\/?[a-z][^\s/>]*)/gi,
  comment: /-->/g,
  script: /<\/script/gi,
  style: /<\/style/gi,
  tag: /[>=]|[^\s/>=]+/g,
  opening: /\s*(?:["']|(?=\S))/y,
  '"': /([^"]*)("?)/y,
  "'": /([^']*)('?)/y,
  '': /([^\s>]*)(\s|(?=>)|$)/y,
}

function nextEvent(landing: Landing): RegExp | undefined {
  if (landing.place === 'value') return events[(landing.quote ?? 'opening') as keyof typeof events]
  if (landing.place === 'plain' || ('element' in landing && landing.element === undefined)) return undefined
  return events[landing.place]
}

function follow(landing: Landing, match: RegExpExecArray): Landing {
  switch (landing.place) {
    case 'text':
      return match[1] ? { place: 'tag', element: match[1].toLowerCase(), attribute: '' } : { place: 'comment' }
    case 'tag':
      return followTag(landing, match[0])
    case 'value':
      return followValue(landing, match)
    default:
      return inText
  }
}

function followTag(landing: TagLanding, token: string): Landing {
  const { element } = landing
  if (token === '=') return { ...landing, place: 'value', quote: undefined, value: '', mayBeEmpty: true }
  if (token !== '>') return { ...landing, attribute: token.toLowerCase() }
  return element === 'script' || element === 'style' ? { place: element, element } : inText
}

function followValue(landing: ValueLanding, match: RegExpExecArray): Landing {
  if (landing.quote === undefined) return { ...landing, quote: match[0].trim() }
  const value = landing.value + match[1]
  const hasEnded = match[2] !== '' || match.index + match[0].length < match.input.length
  if (!hasEnded) return { ...landing, value, mayBeEmpty: landing.mayBeEmpty && !match[1]?.trim() }
  const holdsMarkup = landing.element === 'script' && landing.attribute === 'type' && /template|html|tmpl/i.test(value)
  return { place: 'tag', element: holdsMarkup ? 'template' : landing.element, attribute: '' }
}
