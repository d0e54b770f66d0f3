/** Does for `fetch` and `document.cookie` what a browser does on a page of another origin. */
export function keepCookies() {
  const jar = new Map<string, string>()
  const cookie = () => [...jar.values()].join('; ')
  const send = fetch
  Object.assign(globalThis, {
    document: Object.defineProperty({}, 'cookie', { get: cookie }),
    async fetch(url: string, init: RequestInit) {
      if (init.credentials !== 'include') return send(url, init)
      const headers = new Headers(init.headers)
      headers.set('cookie', cookie())
      const response = await send(url, { ...init, headers })
      for (const line of response.headers.getSetCookie()) {
        jar.set(line.replace(/=.*/, ''), line.replace(/;.*/, ''))
      }
      return response
    },
  })
}
