import type { Position } from '@loadway/loader'
import { Fault, formatPlace, LoadError } from '@loadway/loader/load-error'

/** A place in one of the app's files. */
export interface Place extends Partial<Position> {
  filename: string
}

/** Something that `check` found. An error will break the app; a warning may. */
export interface Finding extends Place {
  severity: 'error' | 'warning'
  message: string
}

/** Collects findings, each once. */
export class Findings {
  readonly #found = new Map<string, Finding>()

  error(place: Place, message: string): void {
    this.#add('error', place, message)
  }

  warn(place: Place, message: string): void {
    this.#add('warning', place, message)
  }

  /** Notes something that was thrown, at its own place if it knows one. */
  failure(error: unknown, filename: string): void {
    const fault = error instanceof LoadError ? error.fault : error
    const owner = error instanceof LoadError ? error.filename : filename
    const { details = {} } = fault instanceof Fault ? fault : {}
    this.error(
      { ...details, filename: details.filename ?? owner },
      fault instanceof Error ? fault.message : String(fault),
    )
  }

  /** Whether one of the files has an error. */
  hasErrorIn(filenames: string[]): boolean {
    return this.list().some(({ severity, filename }) => severity === 'error' && filenames.includes(filename))
  }

  /** By file, then by line. */
  list(): Finding[] {
    return [...this.#found.values()].sort(
      (a, b) =>
        a.filename.localeCompare(b.filename, 'en') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    )
  }

  #add(severity: Finding['severity'], { filename, line, column }: Place, message: string): void {
    this.#found.set(`${formatPlace(filename, { line })} ${message}`, {
      severity,
      filename,
      line,
      column,
      message,
    })
  }
}
