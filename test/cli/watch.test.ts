import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, withSchemas } from '../generate/support'
import { start } from './support'

const eventually = (read: () => string) => expect.poll(read, { timeout: 20_000 })

test('--watch follows referenced files and the config, and outlives their faults', async () => {
  const configFor = (output: string) => `export default { input: 'api.json', output: '${output}' }`
  const folder = folderWith({
    'config.ts': configFor('one'),
    'api.json': withSchemas({ Pet: { $ref: 'pet.yaml' } }),
  })
  const save = (name: string, text: string) => {
    writeFileSync(join(folder, 'draft'), text)
    renameSync(join(folder, 'draft'), join(folder, name))
  }
  const schemaIn = (output: string) => () => readFileSync(join(folder, output, 'models.ts'), 'utf8')

  const { printed } = start(['generate', '--watch', '--config', join(folder, 'config.ts')])
  await eventually(() => printed.stderr).toContain('pet.yaml: no such file')
  save('pet.yaml', 'enum: [cat]')
  await eventually(schemaIn('one')).toContain('"cat"')
  save('pet.yaml', 'enum: [dog]')
  await eventually(schemaIn('one')).toContain('"dog"')

  save('config.ts', 'export default {')
  await eventually(() => printed.stderr).toContain('config.ts:1:')
  save('config.ts', configFor('two'))
  await eventually(schemaIn('two')).toContain('"dog"')
  await eventually(() => String(printed.stdout.match(/: wrote|up to date/g)?.length)).toBe('3')
})
