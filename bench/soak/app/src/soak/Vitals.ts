import { readdirSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8'

/** Needs `node --expose-gc`. */
export class Vitals {
  /** Bytes of objects and buffers that outlive a full collection. Machine code comes and goes, and is left out. */
  retained = 0
  resident = 0
  /** Resident outside V8's heap, whose young generation grows and shrinks by 30 MB with the load. */
  native = 0
  descriptors = 0
  processorSeconds = 0

  async execute(): Promise<string> {
    // Native objects are freed a turn after the collection that finds them.
    for (let round = 0; round < 3; round++) {
      globalThis.gc?.()
      await setImmediate()
    }
    const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('code_'))
    const { external, rss } = process.memoryUsage()
    const { user, system } = process.cpuUsage()
    this.retained = spaces.reduce((sum, space) => sum + space.space_used_size, external)
    this.resident = rss
    this.native = rss - getHeapStatistics().total_physical_size
    this.descriptors = readdirSync('/dev/fd').length
    this.processorSeconds = (user + system) / 1e6
    return 'success'
  }
}
