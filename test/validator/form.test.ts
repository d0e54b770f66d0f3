import { createElement as h } from 'react'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { builtinEnvironments } from 'vitest/runtime'
import { importClient } from '../support/generated'
import { PETS } from './form-document'

// As a file's environment, happy-dom could not import a client from a temporary folder.
const page = await builtinEnvironments['happy-dom'].setup(globalThis, {})
const { cleanup, fireEvent, render, screen, waitFor } = await import('@testing-library/react')
const { standardSchemaResolver } = await import('@hookform/resolvers/standard-schema')
const { get, useForm } = await import('react-hook-form')

afterEach(cleanup)
afterAll(() => page.teardown(globalThis))

const FIELDS = ['name', 'age', 'owner.email', 'tags.0', 'tags.1']

function PetForm({ schema, save }) {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(schema),
  })
  return h(
    'form',
    { onSubmit: handleSubmit((pet) => save(pet)), 'aria-label': 'pet' },
    FIELDS.map((name) =>
      h(
        'p',
        { key: name },
        h('input', { 'aria-label': name, ...register(name, { valueAsNumber: name === 'age' }) }),
        h('output', { 'data-testid': name }, get(formState.errors, name)?.message),
      ),
    ),
  )
}

async function showForm() {
  const { PetInputSchema } = await importClient(PETS, { validators: true })
  const save = vi.fn()
  render(h(PetForm, { schema: PetInputSchema, save }))
  return save
}

function submit(texts: Record<string, string>) {
  for (const [name, value] of Object.entries(texts)) {
    fireEvent.change(screen.getByLabelText(name), { target: { value } })
  }
  fireEvent.submit(screen.getByLabelText('pet'))
}

const messages = () =>
  Object.fromEntries(
    FIELDS.map((name) => [name, screen.getByTestId(name).textContent]).filter(([, text]) => text),
  )

const MISO = { name: 'Miso', age: '3', 'owner.email': 'a@b', 'tags.0': 'calm', 'tags.1': 'shy' }

test('react-hook-form shows each message at its field, and saves once they are mended', async () => {
  const save = await showForm()

  submit({ ...MISO, name: 'M', age: '41', 'owner.email': 'nobody', 'tags.1': 'loud' })
  await waitFor(() =>
    expect(messages()).toEqual({
      name: expect.stringContaining('2'),
      age: expect.stringContaining('40'),
      'owner.email': expect.stringContaining('@'),
      'tags.1': expect.stringContaining('shy'),
    }),
  )
  expect(save).not.toHaveBeenCalled()

  submit(MISO)
  // The document requires `id`, but of replies only.
  const pet = { name: 'Miso', age: 3, owner: { email: 'a@b' }, tags: ['calm', 'shy'] }
  await waitFor(() => expect(save).toHaveBeenCalledExactlyOnceWith(pet))
  expect(messages()).toEqual({})
})

test('an empty number field, which the form reads as NaN, is refused', async () => {
  const save = await showForm()
  submit({ ...MISO, age: '' })
  await waitFor(() => expect(Object.keys(messages())).toEqual(['age']))
  expect(save).not.toHaveBeenCalled()
})

test('a missing property is reported at its own field', async () => {
  const { PetInputSchema } = await importClient(PETS, { validators: true })
  const options = { fields: {}, shouldUseNativeValidation: false }
  const { errors } = await standardSchemaResolver(PetInputSchema)({ owner: {} }, undefined, options)
  const message = expect.any(String)
  expect(errors).toMatchObject({ name: { message }, owner: { email: { message } } })
  expect(Object.keys(errors).sort()).toEqual(['name', 'owner'])
})
