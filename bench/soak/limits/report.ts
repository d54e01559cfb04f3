/** Processor time, and all that was allocated on the heap. */
export interface Cost {
  readonly milliseconds: number
  readonly bytes: number
}

export const measuresGrowth = !process.argv.includes('--refusals')

/** Linear growth gives 10, and quadratic growth 100. */
const allowedRatio = 25

export async function costOf(read: () => Cost | Promise<Cost>, work: () => Promise<unknown>, times = 1): Promise<Cost> {
  const before = await read()
  for (let count = 0; count < times; count++) await work()
  const after = await read()
  return {
    milliseconds: (after.milliseconds - before.milliseconds) / times,
    bytes: (after.bytes - before.bytes) / times,
  }
}

function print(passes: boolean, name: string, finding: string): void {
  console.log(`${passes ? 'ok  ' : 'FAIL'} ${name.padEnd(44)} ${finding}`)
  if (!passes) process.exitCode = 1
}

/** Compares a size with ten times that size, by the least of three costs for each. */
export async function checkGrowth(name: string, size: number, measure: (size: number) => Promise<Cost>): Promise<void> {
  const rounds: Cost[][] = []
  // The largest comes first, and warms the code up for the others.
  while (rounds.length < 3) rounds.push([await measure(size * 10), await measure(size), await measure(1)])
  const ratioOf = (key: keyof Cost): number => {
    const [large = 0, usual = 0, fixed = 0] = [0, 1, 2].map((at) => Math.min(...rounds.map((costs) => costs[at][key])))
    // A fixed cost would hide growth, so it is taken off, unless what is left is lost in its noise.
    return (large - fixed) / Math.max(usual - fixed, fixed / 2)
  }
  const [time, memory] = [ratioOf('milliseconds'), ratioOf('bytes')]
  const finding = `time x ${time.toFixed(1).padStart(4)}, memory x ${memory.toFixed(1).padStart(4)}`
  print(time <= allowedRatio && memory <= allowedRatio, `${size} to ${size * 10} ${name}`, finding)
}

export function checkRefusal(name: string, answer: string, expected: string, { milliseconds }: Cost): void {
  const isRefused = answer.includes(expected)
  print(
    isRefused && milliseconds < 2000,
    name,
    `${milliseconds.toFixed(0).padStart(4)} ms, ${isRefused ? expected : answer}`,
  )
}
