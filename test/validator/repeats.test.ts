import { expect, test } from 'vitest'
import { accepts, verdicts, withModels } from './engine-support'

const modelsOf = (patterns: string[]) =>
  withModels(Object.fromEntries(patterns.map((pattern, at) => [`P${at}`, { pattern }])))

test('a much-copied pattern for URLs refuses a long text without hanging', async () => {
  const url = String.raw`^(https?:\/\/)?([\da-z\.-]+)\.([a-z\.]{2,6})([\/\w \.-]*)*\/?$`
  const { P0Schema } = await modelsOf([url])
  const address = `http://example.com/${'a'.repeat(200)}`
  expect(verdicts(P0Schema, [address, `${address}?`])).toEqual([true, false])
})

test('a pattern with nested repeats still matches just what it did', async () => {
  const patterns = [
    ...['^(a*)*$', '^(a+)+$', '^(a+)*$', '^(?:[ab]*)+?b$', '^(a+)+?$', String.raw`^(\w+)*\)$`],
    ...[String.raw`^(a+)*b\1$`, '^[(a*)*]$', String.raw`^(b\(a*)*$`, '^(ab+)+$'],
  ]
  const texts = ['', 'a', 'aa', 'b', 'ab', 'abab', 'aaba', 'aabaa', '*', 'a)', ')', 'b(ab(']
  const models = await modelsOf(patterns)
  for (const [at, pattern] of patterns.entries()) {
    const ours = texts.filter((text) => accepts(models[`P${at}Schema`], text))
    expect(ours, pattern).toEqual(texts.filter((text) => new RegExp(pattern).test(text)))
  }
})
