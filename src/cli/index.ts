#!/usr/bin/env node
import { tuneEngine } from './engine'
import { hasPipedInput } from './piped'
import { run } from './run'

tuneEngine()

const { stdout, stderr } = process

stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') process.exit()
  stderr.write(`error: Cannot write to standard output: ${error.message}\n`)
  process.exit(1)
})

// Exiting here would cut off what a pipe has yet to take.
void run(process.argv.slice(2), { stdout, stderr, hasPipedInput }).then((exitCode) => {
  process.exitCode = exitCode
})
