// The floor: it looks at nothing, and sends a constant copy of Gusset's answer.
import { createServer } from 'node:http'

const { headers, text } = JSON.parse(process.env.ANSWER ?? '')
const headerList = Object.entries<string>(headers).flat()

const server = createServer((_request, response) => response.writeHead(200, headerList).end(text))
server.listen(0, '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as { port: number }).port}`)
})
