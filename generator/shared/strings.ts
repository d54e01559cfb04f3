export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

export const uncapitalised = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1)

/** The items of a comma-separated list, trimmed, without the empty ones. */
export function splitCommas(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

/** As JavaBeans and Spring have it: `UserDao` gives `userDao`, and `URLCache` stays as it is. */
export const beanName = (name: string): string => (/^\p{Lu}{2}/u.test(name) ? name : uncapitalised(name))

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
