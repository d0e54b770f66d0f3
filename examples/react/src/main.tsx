import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ApiError } from 'specfetch'
import { fetcher } from './api/index.js'
import { FindNote } from './find-note.js'
import { NewNote } from './new-note.js'
import { NoteList } from './note-list.js'

// Any other build drops this import, and the mocks with it.
const mocks = import.meta.env.MODE === 'mocks' ? await import('./mocks.js') : undefined

fetcher.configure({ baseUrl: '/api', fetch: mocks?.fetch })

// Asking again does not change a 4xx.
const isFinal = (error: Error) => error instanceof ApiError && error.status < 500

const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: (failures, error) => failures < 2 && !isFinal(error) } },
})

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <h1>Notes</h1>
      <NoteList />
      <NewNote />
      <FindNote />
    </QueryClientProvider>
  </StrictMode>,
)
