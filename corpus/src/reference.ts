// @ts-expect-error: the package has no types
import SwaggerClient from 'swagger-client'
import type { Call } from './call'
import { isRecord } from './openapi'
import { toWire, type Wire } from './wire'

/** What swagger-client would send. It gets one resolved operation, and so follows no `$ref`. */
export async function referenceRequest(call: Call): Promise<Wire> {
  const { path, method, servers, content, responses } = call
  const parameters = call.parameters.filter(({ value }) => value !== undefined)
  const operation = { operationId: 'it', parameters, requestBody: { content }, responses }
  const { url, body, headers, ...request } = SwaggerClient.buildRequest({
    spec: { openapi: call.version, servers, paths: { [path]: { [method]: operation } } },
    operationId: 'it',
    parameters: Object.assign(
      Object.create(null),
      Object.fromEntries(parameters.map((one) => [`${one.in}.${one.name}`, one.value])),
    ),
    requestContentType: call.mediaType,
    requestBody: call.body,
  })
  // These two steps are what its `execute` adds to `buildRequest`.
  if (body instanceof FormData) delete headers['Content-Type']
  const isData = !(body instanceof FormData) && (isRecord(body) || Array.isArray(body))
  return toWire(url, { ...request, headers, body: isData ? JSON.stringify(body) : body })
}
