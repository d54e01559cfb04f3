// How much memory a 1 GB upload and a 1 GB download add to a server: node --import tsx bench/transfer/run.ts
import { once } from 'node:events'
import { truncateSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { createProject, readTree } from '../../test/harness/project.js'
import { startServer } from '../../test/harness/server.js'

const megabyte = 2 ** 20
const gigabyte = 2 ** 30
const allowance = 64 * megabyte

async function upload(url: string, size: number): Promise<number> {
  const outgoing = request(`${url}/upload`, {
    method: 'POST',
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
  })
  const answered = once(outgoing, 'response')
  const block = Buffer.alloc(megabyte, 'some\r\n-text')
  await pipeline(function* () {
    yield '--b\r\nContent-Disposition: form-data; name="file"; filename="big.bin"\r\n\r\n'
    for (let sent = 0; sent < size; sent += block.length) yield block
    yield '\r\n--b--\r\n'
  }, outgoing)
  const [response] = await answered
  return ((await json(response)) as { size: number }).size
}

async function download(url: string, size: number): Promise<number> {
  const [response] = await once(request(`${url}/download?size=${size}`).end(), 'response')
  // A server that ignored back-pressure would read the file into memory now.
  await setTimeout(size === gigabyte ? 2000 : 0)
  let received = 0
  for await (const chunk of response) received += chunk.length
  return received
}

const project = createProject({ ...readTree(fileURLToPath(new URL('app', import.meta.url))), 'big.bin': '' })
truncateSync(join(project.dir, 'big.bin'), gigabyte)
await project.build()

for (const transfer of [upload, download]) {
  const server = await startServer(join(project.dir, 'dist/server.js'), { DOWNLOAD_FILE: join(project.dir, 'big.bin') })
  await transfer(server.url, megabyte)
  const before = (await server.get('/memory')).json().now
  const size = await transfer(server.url, gigabyte)
  const added = (await server.get('/memory')).json().peak - before
  await server.stop()
  if (size !== gigabyte) throw new Error(`The ${transfer.name} carried ${size} bytes.`)
  console.log(
    `1 GB ${transfer.name}: ${Math.round(before / megabyte)} MB before, peak +${Math.round(added / megabyte)} MB`,
  )
  if (added >= allowance) process.exitCode = 1
}
