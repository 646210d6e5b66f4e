import type { Dependency } from '@loadway/loader/compile/compiled-file'
import { Bundle, MagicString } from 'magic-string'
import type { Compilation } from './file-compiler.ts'
import type { ParsedScript } from './parse-script.ts'

/** A module and its source map, as a plugin's `load` gives them. */
export interface GeneratedModule {
  code: string
  map: string | { mappings: '' }
  moduleType: 'js'
}

/** What goes into the module of a compiled file. */
export interface ModuleParts {
  compilation: Compilation
  /** The file's absolute path and its text, for the source map. */
  source: { path: string; text: string }
  /** The module to import for each request that names a package. */
  packages: Map<string, string>
  /** Whether to import no more of a package than the file reads. Otherwise the linker gets all of it. */
  shake: boolean
  /** The members of its default export besides `unit`, as code. */
  members: string[]
}

const quote = JSON.stringify

/** The members of an object that say something, as code. */
export function membersOf(values: object): string[] {
  const said = Object.entries(values).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value))
  return said.map(([key, value]) => `${key}:${quote(value)}`)
}

/** The import statements of one module. */
class Imports {
  readonly #locals = new Map<string, string>()
  readonly #statements: [line: number, code: string][] = []

  /** The local name of an export, or with `*` of the namespace. */
  add(specifier: string, name: string, line = 1): string {
    const key = quote([specifier, name])
    if (this.#locals.has(key)) return this.#locals.get(key)!
    const local = `__loadway_${this.#locals.size}`
    const clause = name === '*' ? `* as ${local}` : `{${quote(name)} as ${local}}`
    this.#locals.set(key, local)
    this.#statements.push([line, `import ${clause} from ${quote(specifier)};`])
    return local
  }

  /** Each on the line that the author wrote it on, where the bundler will say that an export is missing. */
  toString(): string {
    const lines: string[] = []
    for (const [line, code] of this.#statements) lines[line - 1] = (lines[line - 1] ?? '') + code
    return lines.join('\n')
  }
}

/** Writes the ES module whose default export is a file's `Content`. Importing it runs none of the file's code. */
class ModuleWriter {
  readonly #parts: ModuleParts
  readonly #imports = new Imports()
  readonly #dependencies: Map<string, Dependency>

  constructor(parts: ModuleParts) {
    this.#parts = parts
    this.#dependencies = new Map(parts.compilation.file.dependencies.map((each) => [each.request, each]))
  }

  write(): GeneratedModule {
    const { compilation, source, members } = this.#parts
    const { styles, standIn, warnings } = compilation.file
    const bundle = new Bundle({ separator: ',' })
    for (const [index, script] of compilation.scripts.entries()) {
      bundle.addSource({ filename: String(index), content: this.#script(script) })
    }
    const linked = [...this.#dependencies.values()].filter(({ request }) => this.#isLinked(request))
    const packages = linked.flatMap((dependency) => this.#package(dependency))
    const dependencies = linked.map(({ request, optional, line, column }) =>
      this.#parts.shake ? { request, optional: optional || undefined } : { request, optional, line, column },
    )
    const unit = [
      `dependencies:${quote(dependencies)}`,
      ...(packages.length > 0 ? [`packages:{${packages}}`] : []),
      ...membersOf({ styles, standIn, warnings, ...compilation.links }),
    ]
    bundle
      .prepend(`${this.#imports}const __loadway_pass=(value)=>value;export default{unit:{scripts:[`)
      .append(`],${unit}},${members}}\n`)

    const { version, mappings, sources } = bundle.generateMap({ hires: 'boundary' })
    const map = {
      version,
      mappings,
      names: [],
      sources: sources.map(() => source.path),
      sourcesContent: sources.map(() => source.text),
    }
    return { code: bundle.toString(), map: quote(map), moduleType: 'js' }
  }

  /** The specifier of a package whose bindings become real imports. */
  #inlined(request: string): string | undefined {
    return this.#parts.shake ? this.#parts.packages.get(request) : undefined
  }

  /** Whether the linker has to know of a request: it is no package, or the file gets at it by name. */
  #isLinked(request: string): boolean {
    if (!this.#inlined(request)) return true
    return this.#parts.compilation.scripts.some(
      ({ strings, script }) => strings.has(request) || script.stars?.includes(request),
    )
  }

  #package({ request, names, line }: Dependency): string[] {
    const { packages, shake, compilation } = this.#parts
    const specifier = packages.get(request)
    if (!specifier) return []
    const namespace = this.#imports.add(specifier, '*', shake ? line : 1)
    // The framework's entry imports the files of the start, so it is not ready while their modules run.
    const member = (value: string): string[] => [`get ${quote(request)}(){return ${value}}`]
    if (!shake || !names || compilation.file.lazy?.includes(request)) return member(namespace)
    // `use()` gives the default export where there is one. A name that is not exported is `undefined`, not an error.
    const picked = names
      .filter((name) => name !== 'default')
      .map((name) => `${quote(name)}:${namespace}[${quote(name)}]`)
    const fallback = /^(vue|loadway)$/.test(specifier)
      ? []
      : [`...${namespace}.default&&{default:${namespace}.default}`]
    return member(`{${[...picked, ...fallback]}}`)
  }

  #script({ script, references }: ParsedScript): MagicString {
    const { code, bindings, imports, ...links } = script
    const content = new MagicString(code)
    const values = new Map<string, string>()
    for (const [local, request, name] of bindings ?? []) {
      const specifier = this.#inlined(request)
      const { line } = this.#dependencies.get(request) ?? {}
      values.set(local, specifier ? this.#imports.add(specifier, name, line) : `__loadway.bindings.${local}`)
    }
    for (const request of imports ?? []) {
      const specifier = this.#inlined(request)
      if (specifier) this.#imports.add(specifier, '*', this.#dependencies.get(request)?.line)
    }
    for (const { node, role } of references) {
      const value = values.get(node.name)!
      // An import is called without a `this`. Unlike `(0, f)()`, this cannot run on from a line that has no semicolon.
      const callee = value.includes('.') ? `__loadway_pass(${value})` : value
      content.update(node.start, node.end, { shorthand: `${node.name}:${value}`, callee, value }[role])
    }

    const isLeft = (request: string): boolean => !this.#inlined(request)
    const left = bindings && [`bindings:${quote(bindings.filter(([, request]) => isLeft(request)))}`]
    const members = [...(left ?? []), ...membersOf({ ...links, imports: imports?.filter(isLeft) }), 'create:']
    return content.prepend(`{${members}`).append('}')
  }
}

/** The module of a compiled file. */
export function writeUnitModule(parts: ModuleParts): GeneratedModule {
  return new ModuleWriter(parts).write()
}

/** The module of a file that goes through its handler in the browser. */
export function writeDataModule(members: string[]): GeneratedModule {
  return { code: `export default{${members}}\n`, map: { mappings: '' }, moduleType: 'js' }
}

/** The member `data`: the text, if that gives the same bytes again, and else the bytes. */
export function dataMember(bytes: Buffer): string {
  const text = bytes.toString()
  const isPlain = !/^\ufeff|\0/.test(text) && bytes.equals(Buffer.from(text))
  if (isPlain) return `data:${quote(text)}`
  return `data:Uint8Array.from(atob("${bytes.toString('base64')}"),(letter)=>letter.charCodeAt())`
}
