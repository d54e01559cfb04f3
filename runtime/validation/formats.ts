// No pattern here that sees long input nests one repetition in another, so none backtracks on it.

/** Most addresses, all of them valid, in one test. */
const usualAddress = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+\.)+[a-z]{2,}$/i

export function isEmailAddress(text: string): boolean {
  if (text.length < 100 && usualAddress.test(text)) return true
  const at = text.indexOf('@')
  const host = text.slice(at + 1)
  const mailbox = text.slice(0, at)
  return (
    at > 0 &&
    /^[\w'+.-]+$/.test(mailbox) &&
    !/^\.|\.\.|\.$/.test(mailbox) &&
    isHostName(host) &&
    /\.(?:[a-z]{2,}|xn--[a-z\d-]+)$/i.test(host)
  )
}

export function isWebAddress(text: string): boolean {
  if (/[^\w.~:/?#@!$&'()*+,;=%[\]-]|%(?![\da-f]{2})/i.test(text)) return false
  const host = /^(?:https?|ftp):\/\/(?:[^/?#@]+@)?([^/?#@:]+)(?::\d{1,5})?(?:[/?#]|$)/i.exec(text)?.[1]
  return host !== undefined && (isHostName(host) || isIpAddress(host))
}

export function isCardNumber(text: string): boolean {
  const digits = text.replace(/\s/g, '')
  if (!/^(?:[2-6]\d{12,18}|1800\d{11})$/.test(digits)) return false
  let sum = 0
  for (let place = 0; place < digits.length; place++) {
    const weighted = Number(digits[digits.length - 1 - place]) * (place % 2 === 0 ? 1 : 2)
    sum += weighted > 9 ? weighted - 9 : weighted
  }
  return sum % 10 === 0
}

function isHostName(text: string): boolean {
  return (
    text.length <= 253 &&
    /^[a-z\d.-]+$/i.test(text) &&
    !/^[.-]|\.[.-]|-\.|[.-]$/.test(text) &&
    /^[a-z]./i.test(text.slice(text.lastIndexOf('.') + 1))
  )
}

function isIpAddress(text: string): boolean {
  const parts = text.split('.', 5)
  return parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) <= 255)
}
