import { GITHUB } from '../documents'

/** The example is JSON in quotes. Ajv takes the text, since the object's schema has no `type`. */
const QUOTED = /refuses the example "/

/** An array has the `enum` of its items, which to the letter no array can meet. */
const ENUM_ON_ARRAY = /admits \(.+\)\[\], outside its enum$/

/** Where a type is true to what the document means, and the document is wrong. */
const KNOWN: Record<string, RegExp> = {
  'jokes.one': QUOTED,
  'mailscript.com': QUOTED,
  'microcks.local': QUOTED,
  'dracoon.team': ENUM_ON_ARRAY,
  'gerermesaffaires.com': ENUM_ON_ARRAY,
  // These keywords stand beside a `$ref`, where OpenAPI 3.0 ignores them.
  'digitalocean.com': /\{lb_id\}\/droplets\/\S+ does not require droplet_ids$/,
  'ideal-postcodes.co.uk': /UsaGlobalAddress\/properties\/dataset admits/,
  // The example for no body at all is `null`, and this schema has no `type` either.
  [GITHUB]: /\{enablement\}\/post\/\S+ refuses the example null$/,
  // A switch and a gateway break their own schemas. Ajv takes them for access points with unknown keys.
  'mist.com': /(responses\/Device|devices\/\{device_id\}\/put)\/\S+ refuses the example/,
  // Two parts of an `allOf` list different values.
  'motaword.com': /OperationStatus\/properties\/status is never$/,
}

export const isFaultOfDocument = (name: string, fault: string): boolean =>
  KNOWN[name]?.test(fault) ?? false
