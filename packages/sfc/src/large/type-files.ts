import { aliasAdvice } from '@loadway/loader/aliases'
import { dirname, isRelative } from '@loadway/loader/paths'
import { invalidateTypeCache, type SFCScriptCompileOptions } from '@vue/compiler-sfc'
import type { Job } from '../job.ts'
import { isAppRequest } from '../find-type-file.ts'
import { readTypeLinks, replaceLinks, type Link } from './type-links.ts'
import { TypeModules, type TypeModule } from './type-modules.ts'

type FileSystem = NonNullable<SFCScriptCompileOptions['fs']>

/** A request, as the file that Vue is shown for it. */
interface Entry {
  request: string
  from: string
  /** Set once Vue has asked for it. A file that is not there is `null`. */
  file?: { filename: string; text: string } | null
}

const ENTRY_REQUEST = /"\.\/(__types_\d+\.\w+)"/g

/**
 * The files that imported types are read from. Vue knows neither the loader's paths nor its aliases, so every request
 * is replaced with a numbered file name. It asks for files synchronously, so it is run until it has all.
 */
export class TypeFiles {
  readonly #job: Job
  readonly #modules: TypeModules
  /** By the name that Vue sees. */
  readonly #entries = new Map<string, Entry>()
  readonly #names = new Map<string, string>()
  readonly #wanted = new Set<Entry>()
  #lastRead: string | undefined

  constructor(job: Job) {
    this.#job = job
    this.#modules = new TypeModules(job)
  }

  /** The loader path of the file that Vue read last. */
  get lastRead(): string | undefined {
    return this.#lastRead
  }

  /** The requests that Vue needed, and that lead to no file. */
  get missing(): string[] {
    return [...this.#entries.values()].filter(({ file }) => file === null).map(({ request }) => request)
  }

  /** The loader path of a file as Vue names it; `undefined` for the component itself. */
  locate(name: string): string | undefined {
    return this.#entries.get(name)?.file?.filename
  }

  /** A script of the component, with the names that Vue is to see. */
  redirect(script: string): string {
    const links = readTypeLinks(script).links.filter(({ isStar }) => !isStar)
    return replaceLinks(script, links, ({ request }) => this.#literalFor(request, this.#job.filename))
  }

  /** Vue's output, with the requests as they were written. */
  restore(output: string): string {
    return output.replace(ENTRY_REQUEST, (literal, name: string) => {
      const entry = this.#entries.get(name)
      return entry ? JSON.stringify(entry.request) : literal
    })
  }

  /** Repeats a compilation until it no longer asks for a file that has not been tried. */
  async provide<T>(compile: (fs: FileSystem) => T): Promise<T> {
    for (;;) {
      this.#wanted.clear()
      this.#lastRead = undefined
      try {
        const result = compile({
          fileExists: (name) => this.#exists(name),
          readFile: (name) => this.#read(name),
        })
        if (this.#wanted.size === 0) return result
      } catch (error) {
        if (this.#wanted.size === 0) throw error
      } finally {
        // Vue keeps parsed files by name for ever, and the names mean other files to the next component.
        for (const [name, { file }] of this.#entries) if (file) invalidateTypeCache(name)
      }
      await Promise.all([...this.#wanted].map((entry) => this.#fetch(entry)))
    }
  }

  #exists(name: string): boolean {
    const entry = this.#entries.get(name)
    if (entry && entry.file === undefined) this.#wanted.add(entry)
    return Boolean(entry?.file)
  }

  #read(name: string): string | undefined {
    const file = this.#entries.get(name)?.file
    this.#lastRead = file?.filename
    return name.endsWith('.vue') ? `<script lang="ts">${file?.text}</script>` : file?.text
  }

  /** The string that takes the place of a request. That of a package stays. */
  #literalFor(request: string, from: string): string | undefined {
    if (!isAppRequest(this.#job, request) && !aliasAdvice(request)) return undefined
    const key = isRelative(request) ? `${dirname(from)}\n${request}` : request
    if (!this.#names.has(key)) {
      // By this ending Vue tells that a default import is a component, and so a constant.
      const name = `__types_${this.#entries.size}.${request.endsWith('.vue') ? 'vue' : 'ts'}`
      this.#names.set(key, name)
      this.#entries.set(name, { request, from })
    }
    return `"./${this.#names.get(key)}"`
  }

  async #fetch(entry: Entry): Promise<void> {
    const module = await this.#modules.open(entry.request, entry.from)
    if (!module) return void (entry.file = null)
    const { filename, text, links } = module
    const redirect = ({ request, isStar }: Link): string | undefined =>
      isStar ? ';' : this.#literalFor(request, filename)
    entry.file = {
      filename,
      text: replaceLinks(text, links, redirect) + (await this.#namedExports(module)),
    }
  }

  /** A barrel's stars as lists of names. Vue would parse every file behind a star, and follow a cycle for ever. */
  async #namedExports(barrel: TypeModule): Promise<string> {
    const taken = new Set([...barrel.exported, ...barrel.local])
    const statements = (await this.#modules.starredBy(barrel)).map(({ filename, exported }) => {
      const names = [...new Set(exported)].filter((name) => !taken.has(name))
      for (const name of names) taken.add(name)
      const ownName = `./${filename.slice(filename.lastIndexOf('/') + 1)}`
      return `\nexport { ${names.join()} } from ${this.#literalFor(ownName, filename)};`
    })
    return statements.join('')
  }
}
