import type { Context } from '../core/context.js'
import type { CookieProvider } from './roles.js'

export function sendProvidedCookies(context: Context): void {
  context.addPreResultListener(() => {
    for (const { name, value, ...options } of (context.action as CookieProvider).getCookies() ?? []) {
      context.response.setCookie(name, value, options)
    }
  })
}
