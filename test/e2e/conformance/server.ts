import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'

/** Each part as `[name, file name, media type, content]`, read from the bytes that arrived. */
function partsOf(body: string, label = '') {
  const boundary = /boundary="?([^";]+)/.exec(label)?.[1]
  if (!boundary) return undefined
  return body
    .split(`--${boundary}`)
    .slice(1, -1)
    .map((part) => {
      const [head = '', content = ''] = part.slice(0, -2).split('\r\n\r\n')
      const fields = [/ name="(.*?)"/, /filename="(.*?)"/, /content-type: ([^;\r]+)/i]
      return [...fields.map((field) => field.exec(head)?.[1] ?? null), content]
    })
}

/** The API that the suite calls. It also serves `script` and an empty page, for a browser. */
export async function startServer(script: string) {
  // By the `key` in the query, which is new for each case.
  const visits = new Map<string, number>()
  const closings = new Map<string, Promise<unknown>>()

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { method, url = '', headers } = request
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    const { key = '', status = '200', type, text = '' } = Object.fromEntries(searchParams)
    const route = pathname.split('/')[1]
    const visit = (visits.get(key) ?? 0) + 1
    if (route !== 'closed') {
      visits.set(key, visit)
      closings.set(key, once(response, 'close'))
    }
    const body = (await buffer(request)).toString('latin1')
    const send = (code: number, label: string | undefined, content: string | Buffer) => {
      response.statusCode = code
      if (label) response.setHeader('content-type', label)
      response.end(content)
    }
    const json = (code: number, value: unknown) =>
      send(code, 'application/json', JSON.stringify(value))

    switch (route) {
      case '':
        return send(200, 'text/html', '<!doctype html><title>Conformance</title>')
      case 'suite.js':
        return send(200, 'text/javascript', script)
      case 'echo':
        return json(200, {
          method,
          url,
          headers,
          body,
          parts: partsOf(body, headers['content-type']),
        })
      case 'reply':
        return send(Number(status), type, Buffer.from(text, 'latin1'))
      case 'large':
        return send(200, 'text/plain', 'x'.repeat(200_000))
      case 'compressed':
        response.setHeader('content-encoding', 'gzip')
        return send(200, 'text/plain', gzipSync('x'.repeat(200_000)))
      case 'private':
        return json(headers.authorization === 'Bearer new' ? 200 : 401, { body })
      case 'flaky':
        return json(visit < 3 ? 503 : 200, { visit, body })
      case 'cut':
        if (visit > 1) return json(200, { visit })
        response.writeHead(200, { 'content-type': 'application/json', 'content-length': 100 })
        return response.write('{', () => request.socket.end())
      case 'resume':
        if (visit > 2) return send(204, undefined, '')
        return send(
          200,
          'text/event-stream',
          `id: ${visit}\ndata: [${headers['last-event-id'] ?? ''}]\n\n`,
        )
      case 'endless':
        // With no text, even the headers stay unsent.
        if (text) response.writeHead(200, { 'content-type': type }).write(text)
        return
      case 'slow':
        return visit > 1 ? json(200, { visit }) : undefined
      case 'token':
        return json(200, { access_token: `${headers.authorization} ${body}` })
      case 'list': {
        // Each page links to the next in another way.
        const page = Number(searchParams.get('page') ?? 1)
        const links = [
          '?page=2&cursor=a=b%',
          'b?page=3',
          '../list/./c/d?page=4',
          '/list?page=5',
          `HTTP://${headers.host}/list/e?page=6#top`,
          `//${headers.host}/list/f?page=7`,
        ]
        const next = text || links[page - 1]
        if (next) response.setHeader('link', `<${next}>; rel="next"`)
        return json(200, { items: [url], next })
      }
      case 'closed':
        await closings.get(key)
        return json(200, closings.has(key))
      default:
        return json(404, {})
    }
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  }
}
