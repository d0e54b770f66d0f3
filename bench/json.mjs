// bigintJson against JSON.parse. The goal is 4 times its CPU time and twice its memory.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { closeSync, openSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { figure, median, printTable, ratio } from './support/figures.mjs'
import { withFolder } from './support/generators.mjs'

const MEGABYTES = [5, 50]
const RUNS = 3
const RUNNER = fileURLToPath(new URL('support/json-run.mjs', import.meta.url))

const large = (index) => 1234567890123456789n + BigInt(index) * 7919n
const record = (id, owner, index) =>
  `{"id":${id},"name":"Item number ${index} of the list","price":${index % 997}.25,"tags":["new","sale"],"owner":{"id":${owner},"active":true}}`

const SHAPES = {
  'Records, one large integer in 10,000': (index) =>
    record(index % 10_000 === 0 ? large(index) : index, index, index),
  'Records, two large integers in each': (index) => record(large(index), large(-index), index),
  'Nothing but large integers': (index) => `${large(index)}`,
}

/** Written in pieces, since on Linux a child's peak memory starts at its parent's size. */
function writeList(file, item, bytes) {
  const descriptor = openSync(file, 'w')
  let count = 0
  for (let written = 0; written < bytes; count += 500) {
    const items = Array.from({ length: 500 }, (_, offset) => item(count + offset))
    written += writeSync(descriptor, `${count === 0 ? '[' : ','}${items.join(',')}`)
  }
  writeSync(descriptor, ']')
  closeSync(descriptor)
  return count
}

function compare(item, megabytes) {
  return withFolder((folder) => {
    const file = join(folder, 'reply.json')
    const count = writeList(file, item, megabytes * 1e6)
    const samples = { native: [], bigintJson: [] }
    for (let run = 0; run < RUNS; run++) {
      for (const [parser, list] of Object.entries(samples)) {
        const sample = JSON.parse(
          execFileSync(process.execPath, ['--expose-gc', RUNNER, parser, file]),
        )
        assert.equal(sample.items, count)
        list.push(sample)
      }
    }
    return Object.entries({ time: 1, peak: 1e6, kept: 1e6 }).map(([measure, unit]) => {
      const [native, ours] = Object.values(samples).map((list) =>
        median(list.map((sample) => sample[measure])),
      )
      return `${figure(ours / unit)} (${ratio(ours, native)})`
    })
  })
}

const rows = []
for (const [shape, item] of Object.entries(SHAPES)) {
  for (const size of MEGABYTES) rows.push([shape, size, ...(await compare(item, size))])
}
printTable(['Reply', 'MB', 'CPU time, ms', 'Peak memory, MB', 'Heap kept, MB'], rows)
