// Loaded ahead of a measured command, to tell its parent what it used.
const { writeSync } = require('node:fs')
const { isMainThread } = require('node:worker_threads')

if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))
