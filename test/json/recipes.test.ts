import { expect, test } from 'vitest'
import { connect } from '../support/client'
import { importRecipe } from '../support/recipe'
import { raw } from '../support/server'

/** Posts a body with the `json` of the manual's snippet under a heading. */
async function exchange(heading: string, body: object, reply: string) {
  const { json } = await importRecipe('guide/json.md', heading)
  const { client, server } = await connect(raw(200, reply, 'application/json'))
  client.configure({ json })
  const { data } = await client.path('/a').method('post').send({ body })
  return { data, sent: server.last.text }
}

const epoch = '1970-01-01T00:00:00.000Z'

test('the recipe for dates revives only the keys that it names', async () => {
  const value = { rows: [{ createdAt: new Date(0), updatedAt: null, note: epoch }] }
  const text = `{"rows":[{"createdAt":"${epoch}","updatedAt":null,"note":"${epoch}"}]}`
  expect(await exchange('Dates', value, text)).toEqual({ data: value, sent: text })
})

test('the recipe for key case converts keys both ways, and no value', async () => {
  const valueWith = (bornAt) => ({ allPets: [{ petId: 2n ** 60n, _kind: 'a_b', bornAt }, null] })
  const text = `{"all_pets":[{"pet_id":${2n ** 60n},"_kind":"a_b","born_at":"${epoch}"},null]}`
  expect(await exchange('Key case', valueWith(new Date(0)), text)).toEqual({
    data: valueWith(epoch),
    sent: text,
  })
})
