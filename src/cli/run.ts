import { version } from '../../package.json'
import { parseCommand } from './arguments'
import { help, USAGE } from './help'
import { Reporter, type Terminal } from './reporter'
import { UsageError } from './usage-error'

const EXIT = { success: 0, failure: 1, usage: 2 }

/** Runs one command line and returns its exit code. `signal` ends a watch. */
export async function run(
  args: string[],
  terminal: Terminal,
  signal?: AbortSignal,
): Promise<number> {
  let reporter: Reporter | undefined
  try {
    const command = parseCommand(args)
    if (command.name !== 'generate') {
      terminal.stdout.write(`${command.name === 'help' ? help() : version}\n`)
      return EXIT.success
    }
    reporter = new Reporter(terminal, command)
    // Loaded here so that help and usage errors do not wait for the generator.
    const { generateAll } = await import('./generate')
    return (await generateAll(command, terminal, reporter, signal)) ? EXIT.success : EXIT.failure
  } catch (error) {
    if (error instanceof UsageError) {
      terminal.stderr.write(`error: ${error.message}\n\n${USAGE}\n\nAdd --help for the options.\n`)
      return EXIT.usage
    }
    if (!reporter) throw error
    reporter.error(error)
    return EXIT.failure
  }
}
