import { error, invalid } from '@sveltejs/kit'
import type { RemoteFailure } from 'specfetch/sveltekit'
import { createFetcher, type Problem } from '../api/index.js'

const origin = process.env.NOTES_API ?? 'http://127.0.0.1:3001'

/** Kit's request event is its argument, for an app whose users each have a token. */
export function getClient() {
  return createFetcher({ baseUrl: `${origin}/api` })
}

/** A browser sees nothing of the API's error bodies but what this passes on. */
export function onError({ status, data, type }: RemoteFailure) {
  const problem = data as Problem
  if (status === 422 && type === 'form') invalid(problem.message)
  if (status === 404) error(404, problem.message)
}
