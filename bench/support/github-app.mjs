// A small application on GitHub's API: the same 20 calls, as each generator's client spells them.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { GITHUB } from './generators.mjs'

const repo = { owner: 'octo', repo: 'hello' }
const issue = { ...repo, issue_number: 7 }
const pull = { ...repo, pull_number: 8 }

// `read` is the text field that the program takes from the reply, or from the first item of a list.
export const CALLS = [
  { id: 'issues/get', path: issue, read: 'title' },
  { id: 'issues/list-for-repo', path: repo, query: { state: 'open', page: 2 }, read: '0.title' },
  { id: 'issues/create', path: repo, body: { title: 'Bug', labels: ['bug'] }, read: 'html_url' },
  { id: 'issues/update', path: issue, body: { state: 'closed' }, read: 'state' },
  { id: 'issues/create-comment', path: issue, body: { body: 'Thanks' }, read: 'html_url' },
  { id: 'issues/list-labels-for-repo', path: repo, read: '0.name' },
  { id: 'pulls/list', path: repo, query: { sort: 'updated' }, read: '0.head.ref' },
  { id: 'pulls/get', path: pull, read: 'base.sha' },
  { id: 'pulls/create', path: repo, body: { head: 'fix', base: 'main' }, read: 'title' },
  { id: 'pulls/merge', path: pull, body: { merge_method: 'squash' }, read: 'sha' },
  { id: 'repos/get', path: repo, read: 'owner.login' },
  { id: 'repos/list-for-org', path: { org: 'octo' }, query: { type: 'public' }, read: '0.name' },
  { id: 'repos/list-commits', path: repo, query: { per_page: 5 }, read: '0.commit.message' },
  { id: 'repos/get-branch', path: { ...repo, branch: 'main' }, read: 'commit.sha' },
  { id: 'repos/create-release', path: repo, body: { tag_name: 'v1' }, read: 'upload_url' },
  { id: 'actions/get-workflow-run', path: { ...repo, run_id: 9 }, read: 'head_sha' },
  { id: 'users/get-by-username', path: { username: 'mona' }, read: 'login' },
  { id: 'orgs/get', path: { org: 'octo' }, read: 'login' },
  { id: 'search/repos', query: { q: 'fetch', sort: 'stars' }, read: 'items.0.full_name' },
  { id: 'gists/create', body: { files: { 'a.txt': { content: 'Hi' } } }, read: 'html_url' },
]

const operations = new Map(
  Object.entries(JSON.parse(readFileSync(GITHUB, 'utf8')).paths).flatMap(([template, item]) =>
    Object.entries(item).map(([method, { operationId, responses = {} }]) => [
      operationId,
      { template, method: method.toUpperCase(), status: Number(Object.keys(responses)[0]) },
    ]),
  ),
)

const functionOf = ({ id }) => id.replace(/[/-](.)/g, (_, letter) => letter.toUpperCase())
const grouped = ({ path, query, body }) => JSON.stringify({ path, query, body })
const positional = ({ path = {}, query, body }) =>
  [...Object.values(path), body, query].filter(Boolean).map((value) => JSON.stringify(value))

// In each of these forms a failure is a result, which the program has to tell from a success.
const STYLES = {
  specfetch: (name, call) => [`${name}.safe(${grouped(call)})`, 'result.ok'],
  'hey-api': (name, call) => [`${name}(${grouped(call)})`, 'result.data'],
  orval: (name, call) => [
    `${name}(${positional(call).join(', ')})`,
    `result.status === ${operations.get(call.id).status}`,
  ],
}

export const CLIENTS = Object.keys(STYLES)

/** A module that exports a function for each call, on the client in the folder of that name. */
export function appSource(client, calls) {
  const functions = calls.map((call, index) => {
    const [expression, isSuccess] = STYLES[client](functionOf(call), call)
    const field = `.${call.read}`.replaceAll('.0', '[0]')
    return `export async function call${index}(): Promise<string | undefined> {
  const result = await ${expression}
  return ${isSuccess} ? result.data${field} : undefined
}`
  })
  const names = calls.map(functionOf).join(', ')
  return [`import { ${names} } from './${client}/index.js'`, ...functions].join('\n\n')
}

const replyWith = (text, read) =>
  read.split('.').reduceRight((value, key) => (key === '0' ? [value] : { [key]: value }), text)

/** Throws unless each function of the loaded module sends its request and reads the reply. */
export async function assertCalls(app, calls) {
  for (const [index, { id, path, query = {}, body, read }] of calls.entries()) {
    const { template, method, status } = operations.get(id)
    const requests = []
    globalThis.fetch = async (input, init) => {
      // orval's URLs are relative unless it is given a base.
      const target = typeof input === 'string' ? new URL(input, 'https://example.test') : input
      requests.push(new Request(target, init))
      return Response.json(replyWith(id, read), { status })
    }
    assert.equal(await app[`call${index}`](), id)
    assert.equal(requests.length, 1)
    const [request] = requests
    const { pathname, searchParams } = new URL(request.url)
    assert.deepEqual(
      [request.method, pathname, String(searchParams), await request.text()],
      [
        method,
        template.replace(/{(\w+)}/g, (_, name) => path[name]),
        String(new URLSearchParams(query)),
        JSON.stringify(body) ?? '',
      ],
    )
  }
}
