// Loaded into a server with --import, it prints a reading at each SIGUSR2.
import { GCProfiler, getHeapStatistics } from 'node:v8'

const profiler = new GCProfiler()
let collected = 0
let readings = 0
profiler.start()

/** Totals for this process. Unlike the clock and the resident size, they hardly depend on what else the machine does. */
export function readMeter() {
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    collected += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  profiler.start()
  const { user, system } = process.cpuUsage()
  return { milliseconds: (user + system) / 1000, bytes: collected + getHeapStatistics().used_heap_size }
}

process.on('SIGUSR2', () => console.log(`reading ${++readings} ${JSON.stringify(readMeter())}`))
