import { once } from 'node:events'
import { connect } from 'node:net'

export { multipart } from '../binding/fakes.js'

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const posted = (type) => (body) => ({ method: 'POST', headers: { 'content-type': type }, body })
export const form = posted('application/x-www-form-urlencoded')
export const json = posted('application/json')

export const chunked = (message) => ({ ...message, headers: { ...message.headers, 'transfer-encoding': 'chunked' } })

/** The head of a POST, as it is on the wire. */
export function headOf(path, headers) {
  const lines = Object.entries({ host: 'localhost', ...headers }).map(([name, value]) => `${name}: ${value}\r\n`)
  return `POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n`
}

/** A whole request in which each byte of the body is a chunk of its own. */
export const byteByByte = (path, { headers, body }) =>
  `${headOf(path, chunked({ headers }).headers)}${String(body).replace(/./gs, '1\r\n$&\r\n')}0\r\n\r\n`

/** Like a browser or a proxy, sends all before it reads anything. Gives the response up to the end of its body. */
export async function sendThenRead(url, ...pieces) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').pause()
  const failure = once(socket, 'error').then(([error]) => Promise.reject(error))
  const exchange = async () => {
    for (const piece of pieces) await new Promise((resume) => socket.write(piece, resume))
    let text = ''
    for await (const chunk of socket) {
      text += chunk.toString('latin1')
      if (text.length - text.indexOf('\r\n\r\n') - 4 >= Number(/content-length: (\d+)/i.exec(text)?.[1])) break
    }
    return { status: Number(text.split(' ')[1]), text }
  }
  return Promise.race([exchange(), failure])
}
