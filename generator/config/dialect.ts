import { doctypeMismatch } from '../diagnostics/catalogue/config.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Dialect } from './model.js'
import type { XmlDocument } from './xml.js'

/** Struts chooses its DTD by the public id, so the URL counts only where the id says nothing. */
export function dialectOf({ root, doctype }: XmlDocument, report: Report): Dialect {
  const byId = dialectNamedBy(doctype?.publicId)
  const byUrl = dialectNamedBy(doctype?.systemId?.split('/').at(-1))
  if (doctype && byId && byUrl && byId !== byUrl) report(doctypeMismatch(doctype.position, byId, byUrl))
  return byId ?? byUrl ?? (root.name === 'xwork' ? 'webwork' : 'struts-7')
}

function dialectNamedBy(id = ''): Dialect | undefined {
  const [, major, minor] = /(?:struts|xwork)\D{0,20}(\d+)\.(\d+)/i.exec(id) ?? []
  if (major === undefined) return undefined
  if (major === '1') return 'webwork'
  if (major === '2') return Number(minor) < 5 ? 'struts-2.0' : 'struts-2.5'
  return 'struts-7'
}
