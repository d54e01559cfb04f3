import { type Code, code, join } from '../../../templates/code.js'
import type { Page } from '../page.js'

export interface Branch {
  /** None for the last resort. It is compiled when its turn comes. */
  readonly test: (() => Code | undefined) | undefined
  write(): void
}

/** `if`, `else if` and `else`. */
export function writeBranches(page: Page, branches: readonly Branch[]): void {
  const blocks = branches.map(({ test, write }) => {
    const head = test ? code`if (${test() ?? false}) {` : code`{`
    return code`
      ${head}
        ${page.branch(write)}
      }
    `
  })
  page.statement(join(blocks, code` else `))
}
