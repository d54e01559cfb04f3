/** The candidate that was most likely meant, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase()
  let best: string | undefined
  let limit = Math.min(3, Math.max(1, Math.floor(name.length / 3)))
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue
    const distance = editDistance(wanted, candidate.toLowerCase(), limit)
    if (distance > limit) continue
    best = candidate
    limit = distance - 1
  }
  return best
}

/** `Did you mean "x"?` if a candidate is close, else the fallback. */
export function suggestion(name: string, candidates: Iterable<string>, fallback: string): string {
  const near = nearest(name, candidates)
  return near === undefined ? fallback : `Did you mean "${near}"?`
}

/** Swapping two neighbours counts as one edit. Gives up once the limit is certain to be passed. */
export function editDistance(a: string, b: string, limit: number): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let least = i
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const cost = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? 0) + 1 : limit + 1,
      )
      row.push(cost)
      least = Math.min(least, cost)
    }
    if (least > limit) return least
    older = previous
    previous = row
  }
  return previous[b.length] ?? 0
}
