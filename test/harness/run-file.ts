// Runs one test file, and sends its counts to run.ts.
import { pathToFileURL } from 'node:url'

globalThis.UVU_DEFER = 1
const { exec } = await import('uvu')
const { declared } = await import('./index.js')

await import(pathToFileURL(process.argv[2]).href)
globalThis.UVU_QUEUE = [[null]]
declared.suite.run()

await exec(false)
for (const error of declared.hookErrors) console.error(error)

const { tests, passed, skipped } = declared
await new Promise((sent) => process.send({ tests, passed, skipped }, sent))
process.disconnect()
if (declared.hookErrors.length > 0) process.exitCode = 1
setTimeout(
  () => {
    console.error(`Still open after the last test: ${process.getActiveResourcesInfo().join(', ')}`)
    process.exit(1)
  },
  Number(process.env.TEST_GRACE_MS ?? 10_000),
).unref()
