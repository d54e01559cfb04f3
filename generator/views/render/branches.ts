import { type Code, code, join } from '../../../templates/code.js'
import { fingerprint } from '../../../templates/fingerprint.js'
import { unbracketed } from '../../expressions/brackets.js'
import type { Output } from './output.js'

export interface WrittenBranch {
  readonly test: Code | undefined
  readonly block: Output
}

/** Adds branches to the output: as one expression if each is only constant text, else as `if` and `else`. */
export function addBranches(output: Output, branches: readonly WrittenBranch[]): void {
  const options = branches.map(({ block }) => block.expression()?.constant)
  const tests = branches.flatMap(({ test }) => (test ? [beforeQuestionMark(unbracketed(test))] : []))
  if (tests.length > 0 && tests.length <= 4 && options.every((option) => option !== undefined)) {
    output.write({ tests, options: tests.length < options.length ? options : [...options, ''] })
    return
  }
  const blocks = branches.map(
    ({ test, block }) => code`
      ${test ? code`if (${unbracketed(test)}) {` : code`{`}
        ${block.statements()}
      }
    `,
  )
  output.statement(join(blocks, code` else `))
}

/** A conditional or an assignment binds more loosely than the `?`, and a cast would read as an optional type. */
const beforeQuestionMark = (test: Code): Code => (/ (?:\?|=|as) /.test(fingerprint(test)) ? code`(${test})` : test)
