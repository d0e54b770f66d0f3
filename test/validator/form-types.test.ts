import { expect, test } from 'vitest'
import { documentWith, fileWith, generated } from '../generate/support'
import { compile } from '../support/compile'
import { PETS } from './form-document'

const FORM = `
  import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
  import { useForm } from 'react-hook-form'
  import { type PetInput, PetInputSchema } from './api/index.js'

  useForm<PetInput>({ resolver: standardSchemaResolver(PetInputSchema) })

  const form = useForm({ resolver: standardSchemaResolver(PetInputSchema) })
  form.register('owner.email')
  form.setValue('tags.0', 'calm')
  form.handleSubmit((pet): PetInput => pet)
  // @ts-expect-error: no such field
  form.register('owner.phone')
  // @ts-expect-error: only replies have it
  form.setValue('id', 7)
  // @ts-expect-error: not in the enum
  form.setValue('tags.0', 'loud')
  // @ts-expect-error: the schema is of another type
  useForm<{ name: number }>({ resolver: standardSchemaResolver(PetInputSchema) })
`

test("react-hook-form takes its fields' types from a generated schema", async () => {
  const { files } = await generated(fileWith(documentWith(PETS)), { validators: true })
  const client = Object.entries(files).map(([name, text]) => [`api/${name}`, text])
  expect(compile({ ...Object.fromEntries(client), 'form.ts': FORM }).errors).toEqual([])
})
