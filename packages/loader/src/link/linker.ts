import type { Binding } from '../compile/compiled-file.ts'
import { blame, cycleError, type FileRecord, findWay } from '../graph/file-record.ts'
import type { FileTable } from '../graph/file-table.ts'
import { Fault, LoadError } from '../load-error.ts'
import { findUnsetKeys } from './meta-env.ts'
import { resolveUrl } from './meta-resolve.ts'
import { addNames, createNamespace, defineGetter, namespaceAround } from './namespace.ts'
import { dirname } from '../paths.ts'
import type { LoadFor } from '../graph/preparer.ts'
import type { Source } from '../network/source.ts'
import { createStandIn, type StandIn } from './stand-in.ts'
import type { Script, ScriptScope } from './unit.ts'
import { bareImportsOf, UmdFiles } from './umd-files.ts'

/** A script whose exports are declared and whose body has yet to run. */
interface Instance {
  body: Generator | AsyncGenerator
  module: { exports: unknown }
  namespace: Record<string, unknown> | undefined
}

function valueOf({ module, namespace }: Instance): unknown {
  return namespace ? ('default' in namespace ? namespace.default : namespace) : module.exports
}

function cycleBetween(from: FileRecord, to: FileRecord, cause?: unknown): LoadError {
  return cycleError(findWay(to, from, ({ needs }) => needs.values()) ?? [to, from], cause)
}

/** Runs compiled files and connects their `use()` calls and imports. It is the same in every way of running. */
export class Linker {
  readonly #table: FileTable
  readonly #source: Source
  readonly #loadFor: LoadFor
  readonly #instances = new WeakMap<FileRecord, Instance>()
  readonly #standIns = new WeakMap<FileRecord, StandIn>()
  readonly #umd = new UmdFiles((record, asGlobal) => {
    const instance = this.#instantiate(record, record.unit!.scripts[0]!, false, asGlobal)
    void instance.body.next()
    return valueOf(instance)
  })

  constructor(table: FileTable, source: Source, loadFor: LoadFor) {
    this.#table = table
    this.#source = source
    this.#loadFor = loadFor
  }

  /** Runs a linked file. A failure goes into the record. */
  execute(record: FileRecord): void {
    if (record.state !== 'linked') return
    record.state = 'running'
    const { scripts, styles = [] } = record.unit!
    try {
      const [unset] = scripts.flatMap((script) => findUnsetKeys(script, this.#table.metaEnv))
      if (unset) throw unset
      if (this.#umd.runsForGlobal(record)) return
      for (const imported of bareImportsOf(record)) this.#umd.setGlobal(imported)
      // Resuming an async body takes a turn, in which its siblings would overtake it; so it runs in one go if it can.
      const instance = this.#instanceOf(record, !scripts[0]!.async)
      for (const binding of scripts[0]!.bindings ?? []) this.#assertExported(record, binding)
      for (const style of typeof document === 'undefined' ? [] : styles) {
        const css = style.map((part, index) => (index % 2 ? this.#url(part, record) : part))
        this.#table.styles.add(record, css.join(''))
      }
      const step = instance.body.next()
      if (!scripts[0]!.async) return this.#finish(record, instance)
      record.pending = (step as Promise<unknown>)
        .then(() => this.#finish(record, instance))
        .catch((error: unknown) => this.#fail(record, error))
        .then(() => (record.pending = undefined))
    } catch (error) {
      this.#fail(record, error)
    }
  }

  #finish(record: FileRecord, instance: Instance): void {
    const { namespace } = instance
    const [main, ...finishers] = record.unit!.scripts
    if (namespace) this.#addStars(record, main!, namespace)
    let value = record.unit!.standIn && namespace && !('default' in namespace) ? {} : valueOf(instance)
    for (const script of finishers) {
      const finisher = this.#instantiate(record, script, false)
      void finisher.body.next()
      value = (valueOf(finisher) as (value: unknown) => unknown)(value)
    }
    const standIn = this.#standIns.get(record)
    if (standIn) {
      if (typeof value !== 'object') throw cycleError([record])
      standIn.fill(value!)
      value = standIn.object
    }
    if (namespace && record.unit!.standIn) defineGetter(namespace, 'default', () => value)

    const prototype = typeof value === 'function' && (value.prototype as object | undefined)
    if (prototype && !Object.hasOwn(prototype, '__filename')) {
      for (const [name, path] of Object.entries(this.#placeOf(record))) {
        Reflect.defineProperty(prototype, name, { value: path, writable: true, configurable: true })
      }
    }
    record.mutable = main!.mutable
    record.settle(value, namespace)
  }

  #fail(record: FileRecord, cause: unknown): void {
    const error = blame(record, cause, (text) => {
      const { filename } = record.unit!.scripts[0]!
      const frame = (cause as Error | undefined)?.stack?.split(
        `${this.#source.url(filename ?? record.filename)}:`,
      )[1]
      const [line, column] = frame?.match(/\d+/g)?.map(Number) ?? []
      const reason = `It threw while it loaded: ${text} Correct the code there.`
      // The first line holds the compiler's header too, which shifts its columns.
      return new Fault('EVALUATION_FAILED', reason, {
        filename,
        line,
        column: line === 1 ? undefined : column,
        cause,
      })
    })
    this.#table.fail(record, error)
  }

  #placeOf({ filename }: FileRecord): Pick<ScriptScope, '__filename' | '__dirname'> {
    return {
      __filename: filename,
      __dirname: filename.includes('/') || this.#table.hasBase ? dirname(filename) : '.',
    }
  }

  #url(request: string, from: FileRecord): string {
    return this.#source.url(this.#table.locate(request, from.base)[0])
  }

  #instanceOf(record: FileRecord, pause = true): Instance {
    const known = this.#instances.get(record)
    if (known) return known
    const script = record.unit!.scripts[0]!
    const instance = this.#instantiate(record, script, pause)
    this.#instances.set(record, instance)
    if (pause) void instance.body.next()
    return instance
  }

  #addStars(record: FileRecord, { stars = [] }: Script, namespace: object): void {
    for (const request of stars) addNames(namespace, this.#namespaceOf(this.#find(request, record), record))
  }

  #instantiate(record: FileRecord, script: Script, pause: boolean, asGlobal = false): Instance {
    const module = { exports: {} }
    const namespace = script.exports ? createNamespace() : undefined
    const use = (request: string): unknown => this.#valueOf(this.#find(request, record), record, request)
    const scope: ScriptScope = {
      ...this.#placeOf(record),
      use,
      ...(!asGlobal && {
        require: (request) => this.#find(request, record).namespace ?? use(request),
        module,
        exports: module.exports,
      }),
      bindings: Object.create(null) as Record<string, unknown>,
      pause,
      export: (getters) => {
        for (const name of Object.keys(getters).sort()) defineGetter(namespace!, name, getters[name]!)
        this.#addStars(record, script, namespace!)
      },
      import: async (request) => this.#namespaceOf(await this.#loadFor(String(request), record), record),
      run: async (request) => {
        this.#umd.wantGlobal(this.#table.resolve(String(request), record))
        const target = await this.#loadFor(String(request), record)
        this.#umd.setGlobal(target)
        return target.produce ? createNamespace() : this.#namespaceOf(target, record)
      },
      meta: {
        env: this.#table.metaEnv,
        url: this.#source.url(script.filename ?? record.base),
        resolve: (request) => resolveUrl(String(request), record, this.#table, this.#source),
      },
    }
    const settled: string[] = []
    for (const [local, request, name] of script.bindings ?? []) {
      const target = this.#find(request, record)
      defineGetter(scope.bindings, local, () => this.#read(target, name, record))
      const isFixed = name === '*' || (target.namespace ? !target.mutable : name === 'default')
      if (target.state === 'done' && isFixed) settled.push(local)
    }
    const self = asGlobal ? globalThis : module.exports
    const body = script.create(scope, settled).call(script.bindings ? undefined : self)
    return { body, module, namespace }
  }

  #find(request: string, from: FileRecord): FileRecord {
    return from.needs.get(request) ?? this.#table.resolve(request, from)
  }

  /** A file's value. Inside a cycle the file may not have run yet, and then runs now. */
  #valueOf(target: FileRecord, from: FileRecord, request = target.filename): unknown {
    if (target.importers.has(from)) this.#runEarly(target)
    // A built-in that needs no download is there at once, even under a computed name.
    if (target.provider && !target.ready) this.#loadFor(request, from).catch(() => {})
    if (target.state === 'done') return target.value
    if (target.failure) throw target.error()
    if (!target.importers.has(from)) {
      const reason =
        'It is not loaded. Give use() the path as one string literal, or await loader.load() first.'
      throw (
        from.misses.get(request) ??
        new LoadError(new Fault('NOT_LOADED', reason), [from.filename, target.filename])
      )
    }
    const tooEarly = (): never => {
      throw cycleBetween(from, target)
    }
    if (!target.unit!.standIn) tooEarly()
    if (!this.#standIns.has(target)) this.#standIns.set(target, createStandIn(tooEarly))
    return this.#standIns.get(target)!.object
  }

  /** Only its imports run before it. What it names in `use()` runs when it gets there, if it does. */
  #runEarly(target: FileRecord, seen = new Set<FileRecord>()): void {
    if (target.state !== 'linked' || target.pending || seen.has(target)) return
    seen.add(target)
    const imports = (target.unit!.scripts[0]!.imports ?? []).map((request) => this.#find(request, target))
    for (const imported of imports) this.#runEarly(imported, seen)
    if (!imports.some(({ pending }) => pending)) this.execute(target)
  }

  #namespaceOf(target: FileRecord, from: FileRecord): Record<string, unknown> {
    if (target.namespace) return target.namespace
    if (target.unit?.scripts[0]!.exports) return this.#instanceOf(target).namespace!
    return (target.wrapper ??= namespaceAround(this.#valueOf(target, from)))
  }

  #read(target: FileRecord, name: string, from: FileRecord): unknown {
    if (name === 'default' && target.unit?.standIn) return this.#valueOf(target, from)
    const namespace = this.#namespaceOf(target, from)
    try {
      return name === '*' ? namespace : namespace[name]
    } catch (error) {
      throw error instanceof ReferenceError && target.state !== 'done'
        ? cycleBetween(from, target, error)
        : error
    }
  }

  #assertExported(record: FileRecord, [, request, name]: Binding): void {
    const target = this.#find(request, record)
    const isKnown = target.state === 'done' || target.unit?.scripts[0]!.exports
    if (name === '*' || !isKnown || (name === 'default' && target.unit?.standIn)) return
    const namespace = this.#namespaceOf(target, record)
    if (name in namespace) return
    const reason = `"${request}" has no export "${name}". It has: ${Object.keys(namespace).slice(0, 12).join(', ')}.`
    const { line, column } =
      record.unit!.dependencies.find((dependency) => dependency.request === request) ?? {}
    throw new Fault('MISSING_EXPORT', reason, { line, column })
  }
}
