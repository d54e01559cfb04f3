/** `db.maxIdle` is also spelt `DB_MAXIDLE` and `DB_MAX_IDLE`, since most shells allow no dot in a name. */
function variablesFor(name: string): string[] {
  const shouted = (text: string): string => text.replace(/\W/g, '_').toUpperCase()
  return [name, shouted(name), shouted(name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_'))]
}

export function environmentValue(name: string): string | undefined {
  const variable = variablesFor(name).find((one) => Object.hasOwn(process.env, one))
  return variable === undefined ? undefined : process.env[variable]
}

/** For a placeholder that no properties file has, and that has no default. */
export function requiredPlaceholder(name: string): string {
  const value = environmentValue(name)
  if (value !== undefined) return value
  const variable = variablesFor(name).at(-1)
  throw new Error(`The placeholder \${${name}} has no value. Set the environment variable ${variable}.`)
}

/** `written` is the text with its placeholders. The value is left out, as it may be a secret. */
function refuseValue(written: string, expected: string): never {
  throw new Error(`The value of ${written} has to be ${expected}.`)
}

export function asNumber(text: string, written: string, width: 'int' | 'long' | 'double'): number {
  const value = text.trim() === '' ? Number.NaN : Number(text)
  if (width === 'double') return Number.isFinite(value) ? value : refuseValue(written, 'a number')
  if (width === 'int') return (value | 0) === value ? value : refuseValue(written, 'a whole number of 32 bits')
  return Number.isSafeInteger(value) ? value : refuseValue(written, 'a whole number')
}

export function asFlag(text: string, written: string): boolean {
  if (/^(?:true|yes|on|1)$/i.test(text.trim())) return true
  return /^(?:false|no|off|0)$/i.test(text.trim()) ? false : refuseValue(written, 'true or false')
}

export function asOneOf<const T>(text: string, written: string, members: readonly (readonly [string, T])[]): T {
  const member = members.find(([name]) => name === text.trim())
  return member ? member[1] : refuseValue(written, `one of ${members.map(([name]) => name).join(', ')}`)
}
