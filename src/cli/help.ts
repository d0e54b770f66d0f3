import { FLAG_LIST } from './flags'

export const USAGE = `Usage: specfetch generate <file | URL | -> -o <folder> [options]
       specfetch generate <file | URL | -> -o <schema.d.ts | -> [options]
       specfetch generate [options]`

export function help(): string {
  const rows = FLAG_LIST.filter(([, { isUnlisted }]) => !isUnlisted).map(
    ([name, { short, value, repeats, description }]) => ({
      form: `${short ? `-${short},` : '   '} --${name} ${value ?? ''}${repeats ? '...' : ''}`,
      description,
    }),
  )
  const width = Math.max(...rows.map(({ form }) => form.length))
  return `${USAGE}

Writes a typed client for a Swagger 2.0 or OpenAPI 3 document, in JSON or YAML.
"-" is standard input. Given no document, it reads specfetch.config.{ts,js,json}.
The word "generate" is optional, and the flags of openapi-typescript work too:
--enum, --root-types, --immutable, --default-non-nullable=false and the rest.

Options (repeat one marked "..." to give it several values):
${rows.map(({ form, description }) => `  ${form.padEnd(width)}  ${description}`).join('\n')}`
}
