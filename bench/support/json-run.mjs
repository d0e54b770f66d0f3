// Parses one file in a process of its own, and prints what that cost.
import { readFileSync } from 'node:fs'
import { bigintJson } from '../../dist/json.js'

const [parser, file] = process.argv.slice(2)
const parse = { native: JSON.parse, bigintJson: bigintJson.parse }[parser]

function heapInUse() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const idle = process.memoryUsage().rss
const text = readFileSync(file, 'utf8')
const heapBefore = heapInUse()
const start = process.cpuUsage()
const value = parse(text)
const { user, system } = process.cpuUsage(start)
const peak = process.resourceUsage().maxRSS * 1024 - idle
const kept = heapInUse() - heapBefore

// Reading both here keeps them alive through the last collection.
const lengths = { items: value.length, characters: text.length }
console.log(JSON.stringify({ time: (user + system) / 1000, peak, kept, ...lengths }))
