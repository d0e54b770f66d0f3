/** The reply to HEAD has no body. A stream is cancelled, since it may never end. */
export function forMethod(method: string, response: Response): Response {
  if (method !== 'HEAD') return response
  response.body?.cancel().catch(() => {})
  return new Response(null, response)
}
