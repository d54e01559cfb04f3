// Redis and nginx, each started by the test that needs it, on a free loopback port.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { findProgram } from '#test/programs'
import { temporaryFolder } from '#test/project'
import { until } from '#test/server'

export const hasRedis = findProgram('redis-server') !== undefined
export const hasNginx = findProgram('nginx') !== undefined

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy())).on('error', () => resolve(false))
  })

async function launch(program, port, prepare) {
  const folder = temporaryFolder(`gusset-${program}-`)
  const child = spawn(findProgram(program), prepare(folder), { stdio: 'ignore' })
  const exited = once(child, 'exit')
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  await until(() => isListening(port))
  async function stop() {
    kill()
    await exited
    process.off('exit', kill)
  }
  return { port, child, stop }
}

export async function startRedis(wantedPort?: number, ...options: string[]) {
  const port = wantedPort ?? (await freePort())
  const args = (folder) => ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--dir', folder, ...options]
  return { ...(await launch('redis-server', port, args)), url: `redis://127.0.0.1:${port}` }
}

/** Sends requests to each upstream in turn. */
export async function startNginx(upstreamPorts) {
  const port = await freePort()
  const nginx = await launch('nginx', port, (folder) => {
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`)
    const configuration = `
      daemon off; master_process off; pid nginx.pid;
      events {}
      http {
        access_log off; ${temporary.join(' ')}
        upstream app { ${upstreamPorts.map((upstream) => `server 127.0.0.1:${upstream};`).join(' ')} }
        server {
          listen 127.0.0.1:${port};
          location / { proxy_pass http://app; add_header x-upstream $upstream_addr always; }
        }
      }`
    writeFileSync(join(folder, 'nginx.conf'), configuration)
    return ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']
  })
  return { ...nginx, url: `http://127.0.0.1:${port}` }
}
