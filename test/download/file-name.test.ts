import { posix, win32 } from 'node:path'
import { create, parse } from 'content-disposition'
import fc from 'fast-check'
import { fileNameOf } from 'specfetch/download'
import { expect, test } from 'vitest'
import { connect } from '../support/client'
import { raw } from '../support/server'

const nameIn = (header) => fileNameOf({ headers: new Headers({ 'content-disposition': header }) })
const extended = (name) => `attachment; filename*=UTF-8''${encodeURIComponent(name)}`
const RUNS = { seed: 6266, numRuns: 1000 }

test('reads the name of a result, and of its response', async () => {
  const headers = { 'content-disposition': create('€ résumé.pdf') }
  const { client } = await connect(raw(200, '%PDF', 'application/pdf', headers))
  const result = await client.path('/a').method('get').send()
  expect([fileNameOf(result), fileNameOf(result.response)]).toEqual(Array(2).fill('€ résumé.pdf'))
})

test.each([
  'attachment; filename=a.pdf',
  'INLINE;FileName = "a b.pdf"',
  'attachment; filename="a;b=c.pdf"; size=3',
  'attachment; filename="f\\oo.pdf"',
  'attachment; filename="50%25 %41.pdf"',
  'attachment; filename="\xe4.pdf"',
  'attachment; note="; filename=b.pdf"; xfilename=c.pdf; filename=a.pdf',
  `attachment; filename="EURO.pdf"; filename*=UTF-8''%e2%82%ac.pdf`,
  `attachment; filename*=utf-8'de'%C3%A4%2541.pdf; filename="a.pdf"`,
  `attachment; filename*=iso-8859-1'en'%A3%20rates.pdf`,
])('reads %s as content-disposition does', (header) => {
  expect(nameIn(header)).toMatch(/\.pdf$/)
  expect(nameIn(header)).toBe(parse(header).parameters.filename)
})

test('reads back any harmless name that content-disposition writes', () => {
  const unit = fc.constantFrom(..."ab4 .,;=%'()+&#éÃ©€日😀")
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
      expect(nameIn(create(`x${text}.pdf`))).toBe(`x${text}.pdf`)
    }),
    RUNS,
  )
})

test.each([
  ['filename=a.pdf', 'a.pdf'],
  ['attachment; filename=my report.pdf ; size=3', 'my report.pdf'],
  ['attachment; filename="r\xc3\xa9sum\xc3\xa9 5%.pdf"', 'résumé 5%.pdf'],
  [`attachment; filename*="UTF-8''%C3%A4.pdf"`, 'ä.pdf'],
  [`attachment; filename*=UTF-8''%E4.pdf; filename=a.pdf`, 'a.pdf'],
  [`attachment; filename*=koi8-r''%E4.pdf; filename=a.pdf`, 'a.pdf'],
  [`attachment; filename*=UTF-8''..; filename=a.pdf`, 'a.pdf'],
  ['attachment; filename="../../a.pdf"', 'a.pdf'],
  ['attachment; filename=..\\..\\a.pdf', 'a.pdf'],
  ['attachment; filename=""', undefined],
  ['attachment', undefined],
])('%s gives %s', (header, name) => {
  expect(nameIn(header)).toBe(name)
})

test('a reply without the header has no name', () => {
  expect(fileNameOf(new Response())).toBeUndefined()
})

test.each([
  ['../../etc/passwd', 'passwd'],
  ['C:\\Windows\\win.ini', 'win.ini'],
  ['C:a.txt', 'C_a.txt'],
  ['a.txt::$DATA', 'a.txt__$DATA'],
  ['a\0b\r\n\x1b\x7f\x85.txt', 'a_b_____.txt'],
  ['a\u202efdp.exe', 'a_fdp.exe'],
  ['<a>|"b"?.txt', '_a___b__.txt'],
  [' . .bashrc', 'bashrc'],
  ['a.exe. .', 'a.exe'],
  ['NUL', '_NUL'],
  ['.con .tar.gz', '_con .tar.gz'],
  ['com¹.txt', '_com¹.txt'],
  ['CONOUT$', '_CONOUT$'],
  ['console.txt', 'console.txt'],
  ['.', undefined],
  ['a/..', undefined],
  ['folder/', undefined],
])('makes %j safe as %j', (suggested, name) => {
  expect(nameIn(extended(suggested))).toBe(name)
})

test('shortens a name to what file systems allow, and keeps its extension', () => {
  expect(nameIn(extended(`${'😀'.repeat(100)}.pdf`))).toBe(`${'😀'.repeat(62)}.pdf`)
  expect(nameIn(extended(`nul${' '.repeat(300)}x`))).toBe('_nul')
})

test('no name leaves its folder, on either kind of system', () => {
  const unit = fc.constantFrom('..', '.', '/', '\\', 'C:', ' ', '\0', 'a', '%2f', '"', ';')
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      for (const header of [extended(text), `attachment; filename=${text.replaceAll('\0', '')}`]) {
        const name = nameIn(header) ?? 'fallback'
        expect(posix.dirname(posix.resolve('/in/here', name))).toBe('/in/here')
        expect(win32.dirname(win32.resolve('D:\\in\\here', name))).toBe('D:\\in\\here')
      }
    }),
    RUNS,
  )
})
