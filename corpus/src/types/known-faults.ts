import { GITHUB } from '../documents'

/** The example is JSON in quotes. Ajv takes the text, since the object's schema has no `type`. */
const QUOTED = /refuses the example "/

/** Where a type is true to what the document means, and the document is wrong. */
const KNOWN: Record<string, RegExp> = {
  'jokes.one': QUOTED,
  'mailscript.com': QUOTED,
  'microcks.local': QUOTED,
  // The example for no body at all is `null`, and this schema has no `type` either.
  [GITHUB]: /\{enablement\}\/post\/\S+ refuses the example null$/,
  // A switch and a gateway break their own schemas. Ajv takes them for access points with unknown keys.
  'mist.com': /(responses\/Device|devices\/\{device_id\}\/put)\/\S+ refuses the example/,
  // Two parts of an `allOf` list different values.
  'motaword.com': /OperationStatus\/properties\/status is never$/,
}

export const isFaultOfDocument = (name: string, fault: string): boolean =>
  KNOWN[name]?.test(fault) ?? false
