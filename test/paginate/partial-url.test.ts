import { Fetcher } from 'specfetch'
import { pages } from 'specfetch/paginate'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.unstubAllGlobals())

/** The URL of the second page, or the error's name. */
async function follow(link: string) {
  const urls = []
  const reply = { ok: true, status: 200, headers: new Headers(), text: async () => '{}' }
  const fetch = async (url) => urls.push(url) && reply
  const list = Fetcher.for({ baseUrl: 'https://a.test', fetch })
    .path('/b/c/d')
    .method('get')
    .create()
  const walk = pages(list, { q: 1 }, { link: () => link })
  await walk.next()
  return walk.next().then(
    () => urls[1],
    (error) => error.name,
  )
}

// Most are the examples of RFC 3986, section 5.4.
test.each([
  ...['g', './g', 'g/', '/g', '?y', 'g?y', '#s', 'g?y#s', ';x', '.', './', '..', '../g', '../..'],
  ...['../../../g', '/./g', '/../g', 'g.', '..g', './g/.', 'g/../h', 'g?y/../x', '%2e%2E/g', '?'],
  ...['//a.test/g', 'HTTPS://A.test:443/g', 'https://a.test', 'https://a.test?y', '/.//g'],
  ...['https://u:p@a.test/g', ' /g h/é?i="é" ', '/g\n/h', '?next=https://b.test:1/@x'],
  ...['//b.test/g', 'http://a.test/g', 'https://a.test:444/g', 'https://a.test@b.test/g', 'g:h'],
  ...['\\\\b.test/g', 'https://b.test\\@a.test/g', 'https://'],
])('without a standard URL class, the link %j leads where it does with one', async (link) => {
  const standard = await follow(link)
  vi.stubGlobal('URL', class {})
  expect(await follow(link)).toBe(standard)
})
