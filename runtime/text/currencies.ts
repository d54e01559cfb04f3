import type { Locale } from './definition.js'

// `Intl` cannot tell a country's currency.
const euroCountries = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC MT NL PT SI SK'
const nationalCurrencies = `AED ARS AUD BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KRW MOP MXN MYR NGN
  NOK NZD PEN PHP PKR PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR`

/** The code that was given, else that of the locale's country. `XXX`, which prints as `¤`, is no currency. */
export function currencyOf({ country }: Locale, given: string | undefined): string {
  if (given && /^[a-z]{3}$/i.test(given)) return given.toUpperCase()
  if (!country) return 'XXX'
  if (euroCountries.includes(country)) return 'EUR'
  // A code begins with its country's.
  return nationalCurrencies.split(/\s+/).find((code) => code.startsWith(country)) ?? 'XXX'
}
