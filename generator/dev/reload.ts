import type { IncomingMessage, ServerResponse } from 'node:http'

/** The development server's own URLs. */
export const devPrefix = '/_gusset'

/** A hidden tab lets go of its connection, because a browser allows only six to one host. */
export const reloadScript = `{
  const version = new URL(document.currentScript.src).searchParams.get('v')
  let events
  const listen = () => {
    events?.close()
    if (document.hidden) return
    events = new EventSource('${devPrefix}/events')
    events.onmessage = ({ data }) => data !== version && location.reload()
  }
  document.addEventListener('visibilitychange', listen)
  listen()
}
`

export const reloadTag = (version: number, nonce?: string): string =>
  `<script src="${devPrefix}/reload.js?v=${version}"${nonce ? ` nonce="${nonce}"` : ''}></script>`

/** A whole page that a browser will show, as opposed to a fragment that a script asked for. */
export function isNavigation({ headers, method }: IncomingMessage): boolean {
  const destination = headers['sec-fetch-dest']
  return (
    method !== 'HEAD' && (destination ? destination === 'document' : (headers.accept?.includes('text/html') ?? false))
  )
}

export function sendPage(response: ServerResponse, status: number, page: string, version: number): void {
  response
    .writeHead(status, { 'content-type': 'text/html;charset=UTF-8', 'cache-control': 'no-store' })
    .end(page + reloadTag(version))
}
