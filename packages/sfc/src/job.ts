import { Fault, type CompileHost, type Position, type Warning } from '@loadway/loader'

/** A place in the file being compiled, or in one that it includes. */
export interface Place extends Partial<Position> {
  filename?: string
}

/** What the steps of one compilation share. */
export interface Job {
  filename: string
  host: CompileHost
  /** Never take the small compiler. */
  large: boolean
  warnings: Warning[]
  /** How a component is read: as Vue 2 under `compat`, or else as Vue 3, with or without `<script setup>`. */
  dialect?: 'vue2' | 'vue3' | 'setup'
}

/** The text of a block, and where it stands. */
export interface Passage {
  text: string
  /** The request that leads from the file being compiled to the one that holds the text, if that is another. */
  request?: string
  /** The loader path of that other file. */
  filename?: string
  /** The line on which the text starts. Generated text has none. */
  line?: number
}

/** Reads a file that the one being compiled includes. A failure names the place that asked for it. */
export async function readIncluded(job: Job, filename: string, place: Place): Promise<string> {
  try {
    return await job.host.read(filename)
  } catch (cause) {
    if (!(cause instanceof Fault)) throw cause
    const from = `${place.filename ?? job.filename}${place.line ? `:${place.line}` : ''}`
    throw new Fault(cause.code, `${cause.message} It is included by ${from}.`, { filename, cause })
  }
}

/** Whether the file is meant for `defineCustomElement`, as Vite's plugin tells by its name. */
export function isCustomElement({ filename }: Job): boolean {
  return filename.endsWith('.ce.vue')
}

/** Warns of a habit of Vue 2, unless the file is read as Vue 2. */
export function warnOfHabit({ dialect, warnings }: Job, warning: Warning): void {
  const hint = dialect === 'vue3' ? ` Or set compat: 'elentrajs' in environment.js.` : ''
  if (dialect !== 'vue2') warnings.push({ ...warning, message: warning.message + hint })
}

/** Runs a passage in another language through the handler of that extension. */
export async function preprocess(job: Job, lang: string, passage: Passage, place: Place): Promise<Passage> {
  const extension = `.${lang.toLowerCase()}`
  const text = await job.host.preprocess(extension, passage.filename ?? job.filename, passage.text)
  if (text !== undefined) return { ...passage, text, line: undefined }
  throw new Fault(
    'UNKNOWN_EXTENSION',
    `lang="${lang}" needs a handler for "${extension}" that returns the compiled text, and there is none. ` +
      `Add one to "handlers" in environment.js.`,
    place,
  )
}

/** The passage's text, after as many empty lines as put it on its own line. */
export function padded({ text, line = 1 }: Passage): string {
  return '\n'.repeat(line - 1) + text
}

/** How many line breaks a text holds. */
export function countBreaks(text: string): number {
  return text.split('\n').length - 1
}
