import type { Fault } from '@loadway/loader'
import { resolveFilename } from '@loadway/loader/paths'
import { invalidateTypeCache, type SFCScriptCompileOptions } from '@vue/compiler-sfc'
import type { Job } from '../job.ts'

type FileSystem = NonNullable<SFCScriptCompileOptions['fs']>

/** The files that imported types are read from. Vue asks for them synchronously, so it is run until it has all. */
export class TypeFiles {
  readonly #job: Job
  /** By path from the component's folder. A file that does not exist is `undefined`. */
  readonly #texts = new Map<string, string | undefined>()
  #wanted: string | undefined
  #lastRead: string | undefined

  constructor(job: Job) {
    this.#job = job
  }

  /** The loader path of the file that Vue read last. */
  get lastRead(): string | undefined {
    return this.#lastRead && this.locate(this.#lastRead)
  }

  /** The loader path of a file as Vue names it. */
  locate(path: string): string {
    return resolveFilename(`./${path}`, this.#job.filename)
  }

  /** Repeats a compilation until it no longer asks for a file that has not been tried. */
  async provide<T>(compile: (fs: FileSystem) => T): Promise<T> {
    for (;;) {
      this.#wanted = undefined
      try {
        const result = compile({
          fileExists: (path) => this.#exists(path),
          readFile: (path) => this.#read(path),
        })
        if (!this.#wanted) return result
      } catch (error) {
        if (!this.#wanted) throw error
      } finally {
        // Vue keeps parsed files by name for ever, which would outlive an edit.
        for (const path of this.#texts.keys()) invalidateTypeCache(path)
      }
      await this.#fetch(this.#wanted)
    }
  }

  #exists(path: string): boolean {
    // Each try is a request, so only the endings that the loader can run are tried.
    if (!/\.(?:ts|vue)$/.test(path) || path.endsWith('.d.vue.ts')) return false
    if (!this.#texts.has(path)) this.#wanted ??= path
    return this.#texts.get(path) !== undefined
  }

  #read(path: string): string | undefined {
    this.#lastRead = path
    return this.#texts.get(path)
  }

  async #fetch(path: string): Promise<void> {
    try {
      this.#texts.set(path, await this.#job.host.read(this.locate(path)))
    } catch (error) {
      const { code } = Object(error) as Partial<Fault>
      if (code !== 'NOT_FOUND' && code !== 'HTML_RESPONSE') throw error
      this.#texts.set(path, undefined)
    }
  }
}
