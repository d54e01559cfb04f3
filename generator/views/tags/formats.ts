import type { Code } from '../../../templates/code.js'
import { invalidTagAttribute } from '../../diagnostics/catalogue/views.js'
import type { Page } from '../page.js'
import { wholeNumber } from './operands.js'
import type { TagUse } from './tag.js'

/** An attribute that is one of a few words. */
export function oneOf<const Word extends string>(
  use: TagUse,
  name: string,
  words: readonly Word[],
  page: Page,
): Word | undefined {
  const text = use.literal(name)?.trim().toLowerCase()
  const word = words.find((candidate) => candidate === text)
  if (text && !word)
    page.build.report(invalidTagAttribute(use.position, use.node.name, name, `one of ${words.join(', ')}`))
  return word
}

const digitOptions = [
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumIntegerDigits',
  'maximumIntegerDigits',
] as const

export const digitAttributes: readonly string[] = [...digitOptions, 'groupingUsed']

/** JSTL's spellings of them. */
export const shortDigitAttributes: Readonly<Record<string, string>> = Object.fromEntries(
  digitOptions.map((name) => [name.replace('imum', ''), name]),
)

type Digits = Partial<Record<(typeof digitOptions)[number], Code | undefined>> & {
  readonly groupingUsed?: boolean | Code | undefined
}

export function digitsOf(use: TagUse, page: Page): Digits {
  const digits = Object.fromEntries(digitOptions.map((name) => [name, wholeNumber(use, name, page)]))
  return { ...digits, groupingUsed: use.has('groupingUsed') ? use.flag('groupingUsed', true) : undefined }
}
