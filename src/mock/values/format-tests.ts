/** A mock has to pass the user's validator too, so where validators differ, the stricter one counts. */
import { formats } from '../../validator/formats'
import { compilePattern } from '../../validator/further/limits'
import type { Formats } from '../../validator/run'

type Test = Formats[string]

const passes = (format: string, text: string): boolean => formats[format]?.(text) ?? true
const withZone = (text: string): string => (/(z|[+-]\d\d:\d\d)$/i.test(text) ? text : `${text}Z`)
const isUri = (text: string): boolean => passes('uri', text) && /^[^:]+:[^?#]/.test(text)

const TEXTS: Record<string, (text: string) => boolean> = {
  duration: (text) => passes('duration', text) && !text.includes('.'),
  byte: (text) => passes('byte', text) && !/\s/.test(text),
  uri: isUri,
  url: (text) => isUri(text) && /^https?:\/\/([a-z\d]+[.-])*[a-z\d]+\.[a-z]{2,}(\/|$)/i.test(text),
  'uri-template': (text) => /^[\w.~:/?#[\]@!$&()*+,;=-]*$/.test(text.replace(TEMPLATE_PART, '')),
  'iso-time': (text) => passes('time', withZone(text)),
  'iso-date-time': (text) => passes('date-time', withZone(text)),
  regex: (text) => compilePattern(text)?.unicode === true,
  'relative-json-pointer': (text) => /^(0|[1-9]\d*)(#|(\/\w*)*)$/.test(text),
  'json-pointer-uri-fragment': (text) => /^#(\/[\w.-]*)*$/.test(text),
}

const TEMPLATE_PART = /%[\da-f]{2}|\{[+#./;?&]?\w+\*?(,\w+\*?)*\}/gi

function testOf(format: string): Test {
  const own = Object.hasOwn(TEXTS, format) ? TEXTS[format] : undefined
  if (own) return (value) => typeof value !== 'string' || own(value)
  return Object.hasOwn(formats, format) ? (formats[format] as Test) : () => true
}

/** It has a test for every name, since an unknown format tells no two branches apart. */
export const strictFormats = (): Formats =>
  new Proxy<Formats>(
    {},
    {
      get: (_, format) => testOf(String(format)),
      getOwnPropertyDescriptor: () => ({ configurable: true }),
    },
  )
