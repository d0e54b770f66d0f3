const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const PETS = {
  components: {
    schemas: {
      Pet: {
        type: 'object',
        required: ['id', 'name', 'owner'],
        properties: {
          id: { type: 'integer', readOnly: true },
          name: { type: 'string', minLength: 2 },
          age: { type: 'integer', maximum: 40 },
          owner: ref('Owner'),
          tags: { type: 'array', items: { type: 'string', enum: ['calm', 'shy'] } },
        },
      },
      Owner: {
        type: 'object',
        required: ['email'],
        properties: { email: { type: 'string', pattern: '@' } },
      },
    },
  },
}
