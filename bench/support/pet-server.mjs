// A loopback API with one small reply. It runs in a process of its own.
import { createServer } from 'node:http'

const PET = JSON.stringify({ id: 7, name: 'Rex', tags: ['good', 'dog'] })
const HEADERS = { 'content-type': 'application/json', 'content-length': PET.length }

let lastHeaders

const server = createServer(({ url, headers }, response) => {
  lastHeaders = headers
  // A client that sent less than the others would have an unfair lead.
  if (url !== '/pets/7?limit=10' || headers['x-key'] !== 'bench') response.writeHead(400).end()
  else response.writeHead(200, HEADERS).end(PET)
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('message', () => process.send(lastHeaders))
process.on('disconnect', () => process.exit())
