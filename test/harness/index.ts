import { suite } from 'uvu'
import * as uvuAssert from 'uvu/assert'

/** What a test file declared. Only run-file.ts runs it, so there is no `run()` to forget and no `only` to leave in. */
export const declared = { suite: suite(), tests: 0, passed: 0, hookErrors: [] as unknown[], skipped: [] as string[] }

export function test(name, body) {
  declared.tests++
  declared.suite(name, async () => {
    await body()
    declared.passed++
  })
}

// uvu swallows what a hook throws before the tests, and stops counting if one throws after them.
const recorded = (hook) => async () => {
  try {
    await hook()
  } catch (error) {
    declared.hookErrors.push(error)
    throw error
  }
}
test.before = (hook) => declared.suite.before(recorded(hook))
test.after = (hook) => declared.suite.after(() => recorded(hook)().catch(() => {}))

/** A `test` that is counted as skipped if a program that it needs is missing. CI allows no skips. */
test.needs = (program, isPresent) => (name, body) =>
  isPresent ? test(name, body) : declared.skipped.push(`${name} (needs ${program})`)

function matchError(error, expected) {
  if (typeof expected === 'function') return uvuAssert.ok(expected(error), `Unexpected error: ${error}`)
  uvuAssert.match(String(error?.message ?? error), expected)
}

export const assert = {
  ...uvuAssert,
  /** `expected` is a part of the message, a pattern for it, or a predicate. */
  throws(body, expected) {
    try {
      body()
    } catch (error) {
      return matchError(error, expected)
    }
    uvuAssert.unreachable('Expected an error')
  },
  async rejects(promise, expected) {
    await promise.then(
      () => uvuAssert.unreachable('Expected a rejection'),
      (error) => matchError(error, expected),
    )
  },
}
