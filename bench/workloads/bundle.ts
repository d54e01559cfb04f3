import { dirname } from 'node:path'
import { bundleLimit, minifiedSize } from '../../test/harness/bundle-size.js'
import { gussetProgram } from '../harness/programs.js'
import type { Workload } from '../harness/workload.js'

const sizeOf = async (app: string): Promise<number> => minifiedSize(dirname(await gussetProgram(app)))

export const bundle: Workload = async () => {
  const [size, withSupport] = await Promise.all([sizeOf('smallest'), sizeOf('json')])
  const subject = 'Bundle of a one-action JSON application'
  const rows = [
    ['', 'Bytes, minified'],
    ['A plain class with two typed parameters', size.toLocaleString('en')],
    ['The same with `ActionSupport` and an `input` result', withSupport.toLocaleString('en')],
  ]
  return {
    targets: [
      { subject, wanted: 'under 30 KB', measured: `${(size / 1024).toFixed(1)} KB`, holds: size < bundleLimit },
    ],
    tables: [{ title: subject, rows }],
  }
}
