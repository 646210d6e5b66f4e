/** Options as the argument parser gives them. */
export type ParsedOptions = Record<string, unknown>

/** Reads a command's options with their right types. */
export class Flags {
  readonly #options: ParsedOptions
  readonly #args: string[]

  /** `args` is the command line as it was typed. */
  constructor(options: ParsedOptions, args: string[]) {
    this.#options = options
    this.#args = args
  }

  /** A value as it was typed: the parser makes a number of `2024` and of `007`. */
  asTyped(value: unknown): string {
    if (typeof value !== 'number') return String(value)
    const words = this.#args.map((arg) => arg.replace(/^--[\w-]+=/, ''))
    return words.find((word) => Number(word) === value) ?? String(value)
  }

  /** Every value of an option that may be repeated. */
  list(name: string): string[] {
    return [this.#options[name] ?? []].flat().map((value) => this.asTyped(value))
  }

  /** The value of an option. The last one wins, so that `npm run dev -- --port 80` overrides a script. */
  text(name: string): string | undefined {
    return this.list(name).at(-1)
  }

  /** Whether a switch is on. */
  has(name: string): boolean {
    return this.text(name) === 'true'
  }

  /** `--port`. */
  port(): number | undefined {
    const port = this.text('port')
    if (port === undefined) return undefined
    if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port)
    throw new Error(`--port takes a number from 0 to 65535, not "${port}".`)
  }

  /** `--host`, which is `true` without a value. */
  host(): string | true | undefined {
    return this.has('host') || this.text('host')
  }
}
