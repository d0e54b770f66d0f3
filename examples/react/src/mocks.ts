import { mockFetch, mockNote } from './api/mocks.js'

const notes = [1, 2, 3].map((id) => mockNote({ id }, { seed: id }))

// `mockFetch()` alone answers every operation. These handlers add a memory.
export const fetch = mockFetch({
  handlers: {
    'GET /notes': () => ({ status: 200, body: notes }),
    'POST /notes': ({ body, mock }) => {
      if (!body.text.trim()) return mock(422)
      const note = { id: notes.length + 1, text: body.text }
      notes.push(note)
      return { status: 201, body: note }
    },
    'GET /notes/{id}': ({ path, mock }) => {
      const note = notes.find(({ id }) => id === path.id)
      return note ? { status: 200, body: note } : mock(404)
    },
  },
})
