import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { type CompiledFile, type CompileHost, Fault, type Warning } from '@loadway/loader'
import { aliasAdvice, expandAlias } from '@loadway/loader/aliases'
import { compileClassFile } from '@loadway/loader/compile/compile-script'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { defaultMetaEnv, findUnsetKeys } from '@loadway/loader/link/meta-env'
import { normalisePath } from '@loadway/loader/paths'
import { compileCss } from '@loadway/sfc/compile-css'
import { compileVue } from '@loadway/sfc/compile-vue'
import { DiskLookup } from '../../project/disk-lookup.ts'
import type { App } from '../project/app.ts'
import { SASS, SCRIPT } from '../project/file-kinds.ts'
import { type FileLinks, findLinks } from './file-links.ts'
import { type ParsedScript, parseScript } from './parse-script.ts'
import { Preprocessors } from './preprocessors.ts'

/** A file after its compile step. */
export interface Compilation {
  file: CompiledFile
  scripts: ParsedScript[]
  links: Pick<FileLinks, 'endings' | 'importMap'>
}

/** Runs the compile steps of the built-in handlers on the files of an app. */
export class FileCompiler {
  readonly #app: App
  readonly #hot: boolean
  readonly #preprocessors: Preprocessors

  constructor(app: App, { hot }: { hot: boolean }) {
    this.#app = app
    this.#hot = hot
    this.#preprocessors = new Preprocessors(app)
  }

  /** `onRead` hears of each other file that the result depends on, whether it is there or not. */
  async compile(filename: string, text: string, onRead?: (filename: string) => void): Promise<Compilation> {
    const warnings: Warning[] = []
    const { compat, pathAliases, importMetaEnv } = await this.#app.environment()
    const disk = new DiskLookup(this.#app.root)
    const locate = (path: string): string => {
      const other = normalisePath(expandAlias(path, pathAliases) ?? path).replace(/^\//, '')
      onRead?.(other)
      return other
    }
    const read = (path: string): Promise<string> => this.#read(locate(path), disk)
    const warn = (message: string, position?: object): void => void warnings.push({ ...position, message })
    const host: CompileHost = {
      settings: { compat, pathAliases },
      read,
      find: async (...paths) => paths.map(locate).find((other) => disk.has(other)),
      preprocess: (extension, name, source) =>
        this.#preprocessors.translate({ extension, filename: name, text: source, read, warn }),
    }
    const file = await this.#run(filename, text, host)
    const metaEnv = { ...defaultMetaEnv(), ...importMetaEnv }
    const [unset] = file.scripts.flatMap((script) => findUnsetKeys(script, metaEnv))
    // A loader without an app gets its settings from the page.
    if (unset && this.#app.hasEnvironment) throw unset

    const resolver = await this.#app.createResolver()
    const { passedOver, resolved, ...links } = findLinks(file, filename, resolver, this.#app)
    for (const other of passedOver) onRead?.(other)
    return {
      file: {
        ...file,
        lazy: [...(file.lazy ?? []), ...resolved],
        warnings: [...(file.warnings ?? []), ...warnings],
      },
      links,
      scripts: await Promise.all(file.scripts.map(parseScript)),
    }
  }

  async #run(filename: string, text: string, host: CompileHost): Promise<CompiledFile> {
    if (SCRIPT.test(filename)) return compileClassFile(filename, text, host)
    if (/\.vue$/i.test(filename))
      return compileVue(filename, text, host, { compiler: 'large', hot: this.#hot })
    const css = SASS.test(filename)
      ? await host.preprocess(extname(filename).toLowerCase(), filename, text)
      : text
    return compileCss(filename, css ?? text, host)
  }

  async #read(filename: string, disk: DiskLookup): Promise<string> {
    if (!disk.has(filename))
      throw new Fault('NOT_FOUND', aliasAdvice(filename) || disk.explainMissing(filename))
    return decodeText(await readFile(join(this.#app.root, filename)))
  }
}
