import { isAscii, isUtf8 } from 'node:buffer'
import { decodeText } from '../../config/decode.js'
import type { Build } from '../../link/build.js'
import type { Parser } from '../../project/files.js'
import { iconv } from '../../shared/late-packages.js'
import { charsetOf } from '../respond.js'
import { resolvePath } from '../sources.js'

interface Sniffed {
  readonly bytes: Uint8Array
  /** By a directive or an XML declaration. */
  readonly declared: string | undefined
  /** By a `meta` element, which only the browser reads. */
  readonly hinted: string | undefined
  readonly includes: readonly string[]
}

const sniff: Parser<Sniffed> = (bytes) => {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    .toString('latin1')
    .replace(/<%--[\s\S]*?(?:--%>|$)/g, '')
  const directives = (text.match(/<(?:%@\s*|jsp:directive\.)(?:page|tag|include)\s[^<>]*/g) ?? []).join('\n')
  const attributes = [...directives.matchAll(/\s(pageEncoding|contentType|file)\s*=\s*["']([^"']*)/g)]
  const valuesOf = (wanted: string): string[] =>
    attributes.filter(([, name]) => name === wanted).map(([, , value = '']) => value.trim())
  return {
    bytes,
    declared:
      valuesOf('pageEncoding')[0] ??
      charsetOf(valuesOf('contentType')[0]) ??
      /^<\?xml[^<>]*encoding=["']([\w-]+)/.exec(text)?.[1],
    hinted: /<meta[^<>]*charset\s*=\s*["']?([\w-]+)/i.exec(text)?.[1],
    includes: valuesOf('file'),
  }
}

export interface Source {
  readonly text: string
  /** What the file is declared to be in, or else was found to be in, unless that is UTF-8. */
  readonly encoding: string | undefined
}

/**
 * A file that declares nothing and is not UTF-8 is read as the files around it are: the page that includes it, its
 * `meta` element, the files that it includes, and `struts.i18n.encoding`. JSP's own default comes last.
 */
export function readSource(build: Build, path: string, file: string, inherited: string | undefined): Source {
  const { files, report, config } = build
  const sniffed = files.parse(file, sniff, report)
  if (!sniffed) return { text: '', encoding: undefined }
  const { bytes, declared, hinted, includes } = sniffed
  const ofIncludes = (): string | undefined =>
    includes
      .map((include) => files.webFiles().get(resolvePath(path, include)))
      .map((included) => included && files.parse(included, sniff, report)?.declared)
      .find(Boolean)
  let encoding = declared
  if (!encoding && isAscii(bytes)) encoding = inherited ?? hinted
  else if (!encoding && !isUtf8(bytes)) {
    const guesses = [inherited, hinted, ofIncludes(), config.constants.text('struts.i18n.encoding')]
    encoding = guesses.find((guess) => guess && !/^utf/i.test(guess)) ?? 'ISO-8859-1'
  }
  return { text: decodeText(bytes, file, report, encoding), encoding }
}

/** A name that nothing can encode has been reported when the file was read. */
export const responseCharset = (charset: string | undefined): string =>
  charset && iconv().encodingExists(charset) ? charset : 'UTF-8'
