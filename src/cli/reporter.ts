import { basename, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { nameOf } from '../generate/document/load/location'
import type { GenerateResult } from '../generate/options'
import { STDOUT } from '../generate/target'
import type { GenerateCommand } from './arguments'

interface Stream {
  write(text: string): unknown
  isTTY?: boolean | undefined
  columns?: number | undefined
}

export interface Terminal {
  stdout: Stream
  stderr: Stream
  hasPipedInput?(): Promise<boolean>
}

const CLEAR_LINE = '\r\u001b[K'

/** Everything that a run prints. Results go to standard output, the rest to standard error. */
export class Reporter {
  readonly #terminal: Terminal
  readonly #command: GenerateCommand
  readonly #guides = new Map<string, string>()
  #showsProgress = false
  /** While types go to standard output, every message goes to standard error. */
  isStdoutTaken = false

  constructor(terminal: Terminal, command: GenerateCommand) {
    this.#terminal = terminal
    this.#command = command
  }

  /** One line on a terminal, which whatever is printed next replaces. */
  progress(output: string, step: string): void {
    const { stderr } = this.#terminal
    if (this.#command.quiet || !stderr.isTTY) return
    // A line that wraps could not be cleared.
    const line = printable(`${folderName(output)}: ${step}...`).slice(1 - (stderr.columns || 80))
    stderr.write(CLEAR_LINE + line)
    this.#showsProgress = true
  }

  note(message: string): void {
    if (!this.#command.quiet) this.#print(this.isStdoutTaken ? 'stderr' : 'stdout', message)
  }

  warn(message: string): void {
    if (!this.#command.quiet) this.#print('stderr', `warning: ${message}`)
  }

  types(text: string): void {
    this.#write('stdout', text)
  }

  /** `output` tells which API failed, where there are several. */
  error(error: unknown, output?: string): void {
    const message = error instanceof Error ? error.message : String(error)
    this.#print('stderr', `error: ${output ? `${folderName(output)}: ` : ''}${message}`)
  }

  result(output: string, result: GenerateResult, seconds: number): void {
    const { mode } = this.#command
    for (const warning of result.warnings) this.warn(warning)

    const folder = folderName(output)
    const list = (paths: string[]): string =>
      paths.map((path) => relative(output, path) || basename(path)).join(', ')
    const { changed, removed, operationCount, warnings } = result
    if (mode === 'check' && isStale(result)) {
      const files = list([...changed, ...removed])
      this.error(`${folder} is stale (${files}). Run the command without --check.`)
      return
    }

    const [write, remove] =
      mode === 'dry-run' ? ['would write', 'would remove'] : ['wrote', 'removed']
    const actions = [
      ...(output === STDOUT ? [`${write} the types`] : []),
      ...(changed.length > 0 ? [`${write} ${list(changed)}`] : []),
      ...(removed.length > 0 ? [`${remove} ${list(removed)}`] : []),
    ]
    const facts = [
      count(operationCount, 'operation'),
      ...(warnings.length > 0 ? [count(warnings.length, 'warning')] : []),
      `${seconds.toFixed(1)} s`,
    ]
    this.note(`${folder}: ${actions.join('; ') || 'up to date'} (${facts.join(', ')})`)
  }

  /** A watch repeats it only when it has changed. */
  guide(output: string, lines: string[]): void {
    const text = lines.join('\n')
    if (this.#guides.get(output) === text) return
    this.#guides.set(output, text)
    for (const line of lines) this.note(`  ${line}`)
  }

  #print(stream: 'stdout' | 'stderr', line: string): void {
    this.#write(stream, `${printable(line)}\n`)
  }

  #write(stream: 'stdout' | 'stderr', text: string): void {
    if (this.#showsProgress) this.#terminal.stderr.write(CLEAR_LINE)
    this.#showsProgress = false
    this.#terminal[stream].write(text)
  }
}

export const isStale = ({ changed, removed }: GenerateResult): boolean =>
  changed.length + removed.length > 0

const folderName = (output: string): string =>
  output === STDOUT ? 'stdout' : nameOf(pathToFileURL(output))

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

/** Messages quote names from the document, whose control characters must not drive the terminal. */
function printable(message: string): string {
  return message.replaceAll('\n', ' ').replace(/\p{Cc}/gu, '\uFFFD')
}
