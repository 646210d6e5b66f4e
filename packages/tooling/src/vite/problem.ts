import { Fault, LoadError, type LoadErrorCode, type Position } from '@loadway/loader'
import { formatPlace } from '@loadway/loader/load-error'

/** A mistake in a file, as plain data. */
export interface Problem extends Partial<Position> {
  filename: string
  code: LoadErrorCode
  /** What is wrong and what to do, in whole sentences. */
  reason: string
}

/** Whatever a compile step or a handler threw for a file. */
export function problemOf(error: unknown, filename: string): Problem {
  if (error instanceof LoadError) return problemOf(error.fault, error.filename)
  if (error instanceof Fault) {
    const { line, column, filename: inner = filename } = error.details
    return { filename: inner, line, column, code: error.code, reason: error.message }
  }
  const { line, column } = Object(error) as Partial<Position>
  const reason = `Its handler threw ${String(error).replace(/\.?$/, '.')} Correct the file or the handler.`
  return { filename, line, column, code: 'HANDLER_FAILED', reason }
}

/** The lines around a place, with a mark under it. */
export function codeFrame(text: string, { line, column }: Partial<Position>): string {
  const lines = text.split(/\r\n?|\n/)
  if (!line || line > lines.length) return ''
  const width = String(line + 1).length
  const shown = [line - 1, line, line + 1].filter((number) => lines[number - 1] !== undefined)
  return shown
    .map((number) => {
      const row = `${String(number).padStart(width)} | ${lines[number - 1]!.replaceAll('\t', ' ').slice(0, 160)}`
      return number === line && column && column < 160
        ? `${row}\n${' '.repeat(width)} | ${'^'.padStart(column)}`
        : row
    })
    .join('\n')
}

/** `File.js:12:3 [CODE]: reason`, and below it that part of the file's text. */
export function formatProblem(problem: Problem, text: string): string {
  const headline = `${formatPlace(problem.filename, problem)} [${problem.code}]: ${problem.reason}`
  return `${headline}\n${codeFrame(text, problem)}`.trimEnd()
}
