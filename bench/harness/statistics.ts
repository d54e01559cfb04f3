/** A median, and the quartiles between which half of the rounds fall. */
export interface Spread {
  readonly low: number
  readonly median: number
  readonly high: number
}

export function spreadOf(samples: readonly number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (share: number): number => {
    const position = (sorted.length - 1) * share
    const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]]
    return below + (above - below) * (position % 1)
  }
  return { low: at(0.25), median: at(0.5), high: at(0.75) }
}

/** Divides round by round, so that a slow spell of the machine, which hits both sides, cancels out. */
export function ratioOf(numerators: readonly number[], denominators: readonly number[]): Spread {
  return spreadOf(numerators.map((numerator, round) => numerator / denominators[round]))
}

export function showRatio({ low, median, high }: Spread): string {
  return `${median.toFixed(2)}x (${low.toFixed(2)} to ${high.toFixed(2)})`
}

/** The samples of each contestant. They take turns, and each round starts with another of them. */
export async function interleave<Contestant>(
  contestants: readonly Contestant[],
  rounds: number,
  measure: (contestant: Contestant) => Promise<number> | number,
): Promise<number[][]> {
  const samples = contestants.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const index = (round + turn) % contestants.length
      samples[index].push(await measure(contestants[index]))
    }
  }
  return samples
}
