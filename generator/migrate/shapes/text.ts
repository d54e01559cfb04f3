const lineBreak = /\r\n|[\n\r\u2028\u2029]/

/** Lines without their common indentation, and without the blank ones around them. */
function dedented(text: string): string[] {
  const all = text.split(lineBreak).map((line) =>
    line
      .replaceAll('\t', '    ')
      .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
      .trimEnd(),
  )
  const lines = all.slice(all.findIndex(Boolean), all.findLastIndex(Boolean) + 1)
  const depth = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity)
  // No line may become a directive for the compiler.
  return lines.map((line) => line.slice(depth).replace(/@ts-/g, '@ ts-'))
}

/** Java as line comments, which nothing in it can end. */
export const commented = (java: string): string[] => dedented(java).map((line) => `// ${line}`.trimEnd())

/** A Javadoc comment's text as JSDoc, without the tags that say nothing. */
export function jsdoc(javadoc: string | undefined): string[] {
  const text = (javadoc ?? '')
    .replace(/^[ \t]*\*+ ?/gm, '')
    .replace(/^\s*@(?:author|version|since|return\s*$|throws \w+\s*$).*/gm, '')
  const lines = dedented(text.trim()).map((line) => line.replaceAll('*/', '* /'))
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`)
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`)

export function block(heading: string, body: readonly string[]): string[] {
  return body.length === 0 ? [`${heading} {}`] : [`${heading} {`, ...indented(body), '}']
}

/** The groups that have any lines, with a blank line between them. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ['', ...group] : group))
}

/** The first of `name`, `name2`, `name3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let number = 1
  while (isTaken(number === 1 ? name : `${name}${number}`)) number++
  return number === 1 ? name : `${name}${number}`
}
