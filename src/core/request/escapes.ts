import type { ParameterLocation } from '../types/serializers'

export type Escape = (text: string) => string

// RFC 6570 lets only unreserved characters through, and `encodeURIComponent` spares five others.
export const percentEncoded: Escape = (text) =>
  /^[\w.~-]*$/.test(text)
    ? text
    : encodeURIComponent(text).replace(
        /[!'()*]/g,
        (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
      )

// Keeps `& # + [ ]` escaped, and in a path `/ ?` too, so that a value cannot leave its place.
export const reservedIn =
  (location: ParameterLocation): Escape =>
  (text) =>
    encodeURIComponent(text)
      .replace(
        location === 'query' ? /%(2[4CF]|3[ABDF]|40)/g : /%(2[4C]|3[AD]|40)/g,
        decodeURIComponent,
      )
      .replace(/%25(?=[\da-f]{2})/gi, '%')

const verbatim =
  (forbidden: RegExp, place: string): Escape =>
  (text) => {
    if (forbidden.test(text)) throw new TypeError(`it has a character that a ${place} cannot hold`)
    return text
  }

// Checked here because the message that `fetch` gives quotes the value, which may be a credential.
export const headerText = /* @__PURE__ */ verbatim(/[^\t -~\x80-\xff]/, 'header')

// `style: cookie` forbids percent-encoding, so text that would end the cookie has to be refused.
export const cookieText = /* @__PURE__ */ verbatim(/[^ -:<-~]|^ | $/, 'cookie')
