import type { CAC } from 'cac'
import { didYouMean } from '@loadway/routing/nearest-name'
import { createProgram, type Outcome } from './program.ts'

function unknownCommand(program: CAC, name: string): Error {
  const hint = didYouMean(
    name,
    program.commands.map((command) => command.name),
  )
  return new Error(`There is no command "${name}".${hint} Run "loadway --help" for the list.`)
}

function describeFailure(error: unknown, program: CAC): string {
  if (!(error instanceof Error)) return String(error)
  if (process.env.LOADWAY_STACK) return error.stack ?? error.message
  if (error.name !== 'CACError') return error.message
  return `${error.message}. Run "${['loadway', program.matchedCommandName, '--help'].filter(Boolean).join(' ')}".`
}

/** Runs a command line. Gives the exit code, or none while a server runs. A failure is printed without a stack. */
export async function run(args: string[]): Promise<number | undefined> {
  const program = createProgram()
  try {
    const { args: names, options } = program.parse(['node', 'loadway', ...args], { run: false })
    if (program.matchedCommand) {
      const outcome: Outcome = await program.runMatchedCommand()
      return outcome === 'serving' ? undefined : Number(outcome === false)
    }
    if (options.help || options.version) return 0
    if (names[0] !== undefined) throw unknownCommand(program, names[0])
    program.globalCommand.checkUnknownOptions()
    program.outputHelp()
    return 0
  } catch (error) {
    console.error(`loadway: ${describeFailure(error, program)}`)
    return 1
  }
}
