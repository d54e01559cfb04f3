// How much memory a 1 GB upload and a 1 GB download add to a server.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { truncateSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { temporaryFolder } from '../../test/harness/project.js'
import { startServer } from '../../test/harness/server.js'
import { peakMemory } from '../harness/load.js'
import { gussetProgram } from '../harness/programs.js'
import type { Target, Workload } from '../harness/workload.js'

const megabyte = 2 ** 20
const gigabyte = 2 ** 30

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

export const transfer: Workload = async () => {
  const file = join(temporaryFolder(), 'big.bin')
  writeFileSync(file, '')
  truncateSync(file, gigabyte)

  const targets: Target[] = []
  for (const carry of [upload, download]) {
    const server = await startServer(await gussetProgram('transfer'), { DOWNLOAD_FILE: file })
    await carry(server.url, megabyte)
    const before = peakMemory(server)
    assert.equal(await carry(server.url, gigabyte), gigabyte)
    const added = peakMemory(server) - before
    await server.stop()
    targets.push({
      subject: `Memory that a 1 GB ${carry.name} adds`,
      wanted: 'under 64 MB',
      measured: `${added.toFixed(0)} MB`,
      holds: added < 64,
    })
  }
  return { targets, tables: [] }
}
