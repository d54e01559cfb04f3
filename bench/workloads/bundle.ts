import { dirname } from 'node:path'
import { minifiedSize } from '../../test/harness/bundle-size.js'
import { gussetProgram } from '../harness/programs.js'
import type { Workload } from '../harness/workload.js'

export const bundle: Workload = async () => {
  const size = await minifiedSize(dirname(await gussetProgram('json')))
  const measured = `${(size / 1000).toFixed(1)} KB`
  const subject = 'Bundle of a one-action JSON application'
  return { targets: [{ subject, wanted: 'under 30 KB minified', measured, holds: size < 30_000 }], tables: [] }
}
