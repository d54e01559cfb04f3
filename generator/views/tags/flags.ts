import { type Code, code } from '../../../templates/code.js'
import type { Page } from '../page.js'
import type { Flag } from './tag.js'

/** One of two fragments, by a flag that is nearly always constant. */
export function either(flag: Flag, on: Code, off: Code): Code {
  if (typeof flag !== 'boolean') return code`(${flag} ? ${on} : ${off})`
  return flag ? on : off
}

/** The same for what is written. */
export function when(page: Page, flag: Flag, write: () => void, otherwise?: () => void): void {
  if (flag === true) write()
  else if (flag === false) otherwise?.()
  else page.choose([{ test: () => flag, write }, ...(otherwise ? [{ test: undefined, write: otherwise }] : [])])
}
