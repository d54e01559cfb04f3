import { propertiesParser } from '../config/properties.js'
import type { Located, Report } from '../diagnostics/diagnostic.js'
import { type Build, perBuildLookup } from '../link/build.js'

/** The paths of one bundle's files, by locale: `de-CH`, `de`, and `''` for the base file. */
export type BundleFiles = ReadonlyMap<string, string>

const configuration = /(?:^|\/)(?:struts|webwork|default|log4j2?)\.properties$|-conversion\.properties$/

/** `de_ch` as `de-CH`. Nothing if it is malformed. */
export function localeTag(text: string): string | undefined {
  const match = /^([a-z]{2,3})(?:[_-]([a-z]{4}))?(?:[_-]([a-z]{2}|\d{3}))?$/i.exec(text.trim())
  if (!match) return undefined
  const [, language = '', script = '', country = ''] = match
  const parts = [
    language.toLowerCase(),
    script.charAt(0).toUpperCase() + script.slice(1).toLowerCase(),
    country.toUpperCase(),
  ]
  return parts.filter(Boolean).join('-')
}

/**
 * Every properties file that could be a bundle, by the bundle's name: `shop.Cart`. As `app_msg.properties` shows, the
 * name alone does not tell a locale from the end of a name, so such a file is listed in every way.
 */
export const bundleFiles: (build: Build) => ReadonlyMap<string, BundleFiles> = perBuildLookup(({ files }) => {
  const bundles = new Map<string, Map<string, string>>()
  const add = (name: string, locale: string, path: string): void => {
    bundles.set(name, (bundles.get(name) ?? new Map<string, string>()).set(locale, path))
  }
  for (const [resource, path] of files.resources()) {
    if (!resource.endsWith('.properties') || configuration.test(resource)) continue
    const name = bundleName(resource)
    add(name, '', path)
    for (const { index } of name.matchAll(/_/g)) {
      const locale = localeTag(name.slice(index + 1))
      if (locale) add(name.slice(0, index), locale, path)
    }
  }
  return bundles
})

/** Applications write `i18n.messages`, `i18n/messages` and `/i18n/messages.properties`. */
export function bundleName(text: string): string {
  return text
    .trim()
    .replace(/^\/|\.properties$/g, '')
    .replaceAll('/', '.')
}

/** A properties file declares no encoding. One that is neither Unicode nor Western is in that of the application. */
export function readBundleFile({ config, files }: Build, path: string, report: Report): ReadonlyMap<string, Located> {
  return files.parse(path, propertiesParser(config.constants.text('struts.i18n.encoding') ?? ''), report) ?? new Map()
}

/** The messages of each key, in every bundle and locale. A file that no bundle uses gives no diagnostics. */
export const messagesByKey: (build: Build) => ReadonlyMap<string, readonly Located[]> = perBuildLookup((build) => {
  const messages = new Map<string, Located[]>()
  for (const path of new Set([...bundleFiles(build).values()].flatMap((files) => [...files.values()]))) {
    for (const [key, message] of readBundleFile(build, path, () => {})) {
      const known = messages.get(key)
      if (known) known.push(message)
      else messages.set(key, [message])
    }
  }
  return messages
})
