import type { Job } from '../job.ts'
import { blocksOf } from '../scan-component.ts'
import { findTypeFile, isAppRequest } from '../find-type-file.ts'
import { readTypeLinks, type TypeLinks } from './type-links.ts'

/** A file of types as a script. Each line has its number in the file. */
export interface TypeModule extends TypeLinks {
  filename: string
  text: string
}

/** Reads the files that a component takes types from, each once. */
export class TypeModules {
  readonly #job: Job
  readonly #modules = new Map<string, TypeModule>()

  constructor(job: Job) {
    this.#job = job
  }

  /** The file that `from` means by a request; `undefined` if it is missing or a package. */
  async open(request: string, from: string): Promise<TypeModule | undefined> {
    const file = isAppRequest(this.#job, request) && (await findTypeFile(this.#job, request, from))
    if (!file) return undefined
    const { filename } = file
    if (!this.#modules.has(filename)) {
      const text = filename.endsWith('.vue') ? scriptsOf(file.text) : file.text
      this.#modules.set(filename, { filename, text, ...readTypeLinks(text) })
    }
    return this.#modules.get(filename)
  }

  /** The files that a barrel passes on with `export *`, nearest first. Those of one depth are fetched together. */
  async starredBy(barrel: TypeModule): Promise<TypeModule[]> {
    const found = new Set([barrel])
    for (let level = [barrel]; level.length > 0;) {
      const opening = level.flatMap(({ filename, links }) =>
        links.filter(({ isStar }) => isStar).map(({ request }) => this.open(request, filename)),
      )
      const opened = new Set(await Promise.all(opening))
      level = [...opened].filter((module): module is TypeModule => module !== undefined && !found.has(module))
      for (const module of level) found.add(module)
    }
    return [...found].slice(1)
  }
}

function scriptsOf(component: string): string {
  let scripts = ''
  let done = 0
  for (const [tag, , content, start] of blocksOf(component)) {
    if (tag !== 'script') continue
    scripts += `${component.slice(done, start).replace(/.+/g, '')};${content}`
    done = start + content.length
  }
  return scripts
}
