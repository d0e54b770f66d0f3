import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { DAY, echoOf, MOMENT, object } from './support'

let api: Awaited<ReturnType<typeof echoOf>>
beforeEach(async () => {
  api ??= await echoOf(object({ day: DAY, at: MOMENT }))
})
afterEach(() => vi.unstubAllEnvs())

describe.each([
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
])('in %s', (zone, offset) => {
  it.each(['2024-03-05', '2024-02-29', '0001-01-01', '0099-12-31', '9999-12-31'])(
    '%s goes back unchanged',
    async (day) => {
      vi.stubEnv('TZ', zone)
      expect(new Date(2024, 0).getTimezoneOffset()).toBe(offset)
      const data = await api.read({ day })
      expect(data.day.toISOString()).toBe(`${day}T00:00:00.000Z`)
      expect(await api.write(data)).toEqual({ day })
    },
  )

  it.each([
    ['2024-03-05T10:20:30', '2024-03-05T10:20:30.000Z'],
    ['2024-03-05t10:20:30.5z', '2024-03-05T10:20:30.500Z'],
    ['2024-03-05 10:20:30.123999999+05:30', '2024-03-05T04:50:30.123Z'],
    ['2024-03-05T23:20-0330', '2024-03-06T02:50:00.000Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
    ['0001-01-01T00:00:00', '0001-01-01T00:00:00.000Z'],
    ['2024-03-05', '2024-03-05T00:00:00.000Z'],
  ])('reads %s', async (at, expected) => {
    vi.stubEnv('TZ', zone)
    expect((await api.read({ at })).at.toISOString()).toBe(expected)
  })
})

it('takes the day as written from a timestamp in the place of a date', async () => {
  expect(await api.write(await api.read({ day: '2024-03-05T23:00:00-05:00' }))).toEqual({
    day: '2024-03-05',
  })
})

it.each([
  '2024-02-30',
  '2023-02-29T00:00:00Z',
  '2024-13-01',
  '2024-03-00',
  '2024-03-05T25:00:00Z',
  '',
  'soon',
  '1',
  'March 5',
])('refuses %j', async (text) => {
  await expect(api.read({ day: text })).rejects.toThrow(/data\.day is not a valid date$/)
  await expect(api.read({ at: text })).rejects.toThrow(/data\.at is not a valid date-time$/)
})
