import { posix } from 'node:path'
import { mimeTypes } from '../shared/late-packages.js'
import { type Build, perBuildLedger, perBuildLookup } from './build.js'

/** A location without a leading slash is relative to the namespace. */
export function webPath(location: string, namespace: string): string {
  return posix.join('/', location.startsWith('/') ? '' : namespace, location)
}

export const isProtected = (path: string): boolean => /(^|\/)(WEB|META)-INF\//i.test(path)

/** Source that a server would run or include, including that of template engines which Gusset lacks. */
const serverSource = /\.(jsp[xf]?|tag[xf]?|tld|ftl[hx]?|vm|inc|java|class|[cm]?tsx?)$/i

/** What a browser may ask for, from URL path to project path. */
export const staticFiles = perBuildLookup(({ files, views, config }): ReadonlyMap<string, string> => {
  const { sourceRoots, webRoot } = files.layout
  const innerRoots = sourceRoots.filter(
    (root) => root !== webRoot && (webRoot === '.' || root.startsWith(`${webRoot}/`)),
  )
  const isPublic = ([name, path]: [string, string]): boolean =>
    !isProtected(name) &&
    !serverSource.test(name) &&
    !views.isSource(name) &&
    !innerRoots.some((root) => path.startsWith(`${root}/`)) &&
    !/^(package(-lock)?|tsconfig)\.json$/.test(path)
  return new Map([...config.pluginFiles, ...[...files.webFiles()].filter(isPublic)])
})

/** The files that results send, be they public or not. */
export const sentFiles = perBuildLedger<string, string>()

/** The files that the built server needs. */
export function shippedFiles(build: Build): ReadonlyMap<string, string> {
  const sent = sentFiles(build)
  return new Map([...staticFiles(build), ...sent.keys().map((path) => [path, sent.get(path) as string] as const)])
}

/** Older applications mix encodings, so their files are sent as a servlet container would: without a charset. */
export function contentTypeOf({ config }: Build, path: string): string {
  const type = mimeTypes().lookup(path) || 'application/octet-stream'
  const isUtf8 =
    config.dialect === 'struts-7' && /^utf-?8$/i.test(config.constants.text('struts.i18n.encoding') ?? 'UTF-8')
  return isUtf8 && type.startsWith('text/') ? `${type};charset=UTF-8` : type
}

export function welcomeFileNames({ config }: Build): readonly string[] {
  return config.web.welcomeFiles.length > 0 ? config.web.welcomeFiles : ['index.html', 'index.htm', 'index.jsp']
}
