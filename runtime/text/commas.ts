/** The items of a comma-separated list that only a request or the environment can tell. */
export function splitCommas(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}
