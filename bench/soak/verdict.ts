export interface Sample {
  /** All that were sent before it. */
  readonly requests: number
  readonly retained: number
  readonly resident: number
  readonly native: number
  readonly descriptors: number
  readonly processorSeconds: number
}

/** Less than the smallest object and a reference to it, so keeping anything for each request fails. */
export const allowedBytesPerRequest = 16
/** For what the heap does not show. The allocator keeps freed pages, so this one has to be loose. */
export const allowedNativeBytesPerRequest = 1000

/**
 * Bytes gained for each request in the second half of the run, when the compiler and the caches have settled. It is
 * the median of the slopes between all pairs of samples, which a single odd sample does not move.
 */
export function growth(samples: readonly Sample[], measure: 'retained' | 'native'): number {
  const settled = samples.slice(Math.floor(samples.length / 2))
  const slopes = settled.flatMap((later, index) =>
    settled.slice(0, index).map((earlier) => (later[measure] - earlier[measure]) / (later.requests - earlier.requests)),
  )
  return slopes.sort((a, b) => a - b)[Math.floor(slopes.length / 2)] ?? Number.NaN
}
