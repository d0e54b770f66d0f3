// The run-time twin of types/media.ts: the two must sort media types alike.

export const JSON_TYPE = 'application/json'

export const isJson = (mediaType: string): boolean =>
  mediaType === JSON_TYPE || /^([^;,]*[/+]json|\*\/\*)\s*([;,]|$)/i.test(mediaType)

export const isText = (mediaType: string): boolean =>
  /^(text\/|[^;,]*[/+]xml\s*([;,]|$))/i.test(mediaType)

export const isForm = (mediaType: string): boolean =>
  /^application\/x-www-form-urlencoded/i.test(mediaType)

export const isMultipart = (mediaType: string): boolean => /^multipart\/form-data/i.test(mediaType)

/** The charset that a label names, unless it is UTF-8. */
export const otherCharset = (mediaType: string): string | undefined =>
  mediaType === JSON_TYPE ? undefined : /charset="?(?!utf-?8)([\w:.-]+)/i.exec(mediaType)?.[1]

export const asUtf8 = (mediaType: string): string =>
  mediaType.replace(/;\s*charset=[^;]*|$/i, '; charset=utf-8')
