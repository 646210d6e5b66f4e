import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { dataMember, type GeneratedModule, writeDataModule, writeUnitModule } from '../compile/file-module.ts'
import { minifyStyle } from '../compile/minify-style.ts'
import { DELIVERY_ID, moduleIdOf, pathOfModule } from '../file-ids.ts'
import { SASS } from '../project/file-kinds.ts'
import { frameworkName } from '../project/packages.ts'
import type { Project } from '../project/project.ts'
import { runtimeFile } from '../runtime-file.ts'
import { type ChunkPlan, planChunks, type PlannedChunk } from './plan-chunks.ts'
import type { Survey } from './survey.ts'

/** Stands for the way from the chunk that holds it to the root of the output. */
export const ROOT_MARK = '__LOADWAY_ROOT__'

const CHUNK_PREFIX = '\0virtual:loadway/chunk/'
const MORE_ID = '\0virtual:loadway/more-files.js'
// What the entry's table may cost, counting 1 for a path and 3 for a chunk: about 2 kB, compressed.
const TABLE_BUDGET = 300
// Larger data comes from its copy, since a browser parses a script more slowly than it downloads a file.
const MAX_INLINE_DATA = 2 ** 20

const quote = JSON.stringify

/** The modules that a build makes of an app: one for each file, one for each chunk, and the table of these. */
export class AppModules {
  readonly #project: Project
  readonly #survey: Survey
  readonly #plan: ChunkPlan
  readonly #chunks = new Map<string, PlannedChunk>()
  readonly #chunkOf = new Map<string, PlannedChunk>()
  readonly #listed: Set<string>

  constructor(project: Project, survey: Survey) {
    this.#project = project
    this.#survey = survey
    const isInline = (path: string): boolean =>
      Boolean(survey.files.get(path)?.compilation) ||
      !survey.copies.has(path) ||
      statSync(join(project.root, path)).size <= MAX_INLINE_DATA
    const files = [...survey.files.values()].filter(({ path }) => isInline(path))
    const graph = new Map(files.map(({ path, needs }) => [path, [...needs].filter(isInline)]))
    this.#plan = planChunks(graph, survey.start.filter(isInline), survey.named.filter(isInline))
    for (const chunk of this.#plan.chunks) {
      this.#chunks.set(this.#idOf(chunk), chunk)
      for (const path of chunk.files) this.#chunkOf.set(path, chunk)
    }
    this.#listed = this.#chooseListed()
  }

  /** Whether an id is that of one of these modules. */
  has(id: string): boolean {
    return (
      id === DELIVERY_ID ||
      id === MORE_ID ||
      this.#chunks.has(id) ||
      Boolean(pathOfModule(this.#project.root, id))
    )
  }

  /** The ids of the chunks that load with a file. */
  batchOf(path: string): string[] {
    return this.#chunkOf.get(path)?.batch.map((chunk) => this.#idOf(chunk)) ?? []
  }

  load(id: string): GeneratedModule | string | undefined {
    const path = pathOfModule(this.#project.root, id)
    const chunk = this.#chunks.get(id)
    if (path) return this.#fileModule(path)
    if (chunk) return this.#withFiles(chunk.files, (files) => `export default ${files}`)
    if (id === MORE_ID) return this.#withBatches(false, (batches) => `export default ${batches}`)
    return id === DELIVERY_ID ? this.#table() : undefined
  }

  /** The last segment names the chunk's file. */
  #idOf({ files: [first = ''] }: PlannedChunk): string {
    const name = posix.parse(first).name.replace(/[^\w-]+/g, '-')
    return `${CHUNK_PREFIX}${Buffer.from(first).toString('hex')}/${name}.js`
  }

  /** All files if they are few. Else those that routes name, then those that nothing depends on, while they fit. */
  #chooseListed(): Set<string> {
    const listed = new Set<string>()
    const chunks = new Set<PlannedChunk>()
    for (const path of new Set([...this.#plan.roots, ...this.#chunkOf.keys()])) {
      for (const chunk of this.#chunkOf.get(path)!.batch) chunks.add(chunk)
      if (listed.size + 3 * chunks.size >= TABLE_BUDGET) break
      listed.add(path)
    }
    return listed
  }

  #fileModule(path: string): GeneratedModule {
    const { compilation, shipsData, packages } = this.#survey.files.get(path)!
    const absolute = `${this.#project.root}/${path}`
    const members = shipsData ? [dataMember(readFileSync(absolute))] : []
    if (!compilation) return writeDataModule(members)
    // The build has printed the warnings.
    const file = { ...compilation.file, styles: compilation.file.styles?.map(minifyStyle), warnings: [] }
    const source = { path: absolute, text: this.#project.peek(path) }
    return writeUnitModule({ compilation: { ...compilation, file }, source, packages, shake: true, members })
  }

  #withFiles(paths: string[], use: (files: string) => string): string {
    const imports = paths.map(
      (path, index) => `import file${index} from ${quote(moduleIdOf(this.#project.root, path))}`,
    )
    return [...imports, use(`{${paths.map((path, index) => `${quote(path)}:file${index}`)}}`)].join('\n')
  }

  #withBatches(listed: boolean, use: (batches: string) => string): string {
    const names = new Map<PlannedChunk, string>()
    const nameOf = (chunk: PlannedChunk): string =>
      names.get(chunk) ?? names.set(chunk, `chunk${names.size}`).get(chunk)!
    const batches = this.#plan.chunks.flatMap(({ files, batch }) => {
      const paths = files.filter((path) => this.#listed.has(path) === listed)
      return paths.length > 0 ? [`[${quote(paths)},[${batch.map(nameOf)}]]`] : []
    })
    const imports = [...names].map(
      ([chunk, name]) => `const ${name} = () => import(${quote(this.#idOf(chunk))})`,
    )
    return [...imports, use(`[${batches}]`)].join('\n')
  }

  /** The packages that are loaded by name, and those of the import map that nothing imports, for a computed name. */
  #latePackages(): string[] {
    const { packages } = this.#project
    const { files, latePackages } = this.#survey
    const imported = new Set([...files.values()].flatMap((file) => [...file.packages.keys()]))
    const spare = packages.mappedNames.filter((name) => !imported.has(name))
    const late = [...latePackages].flatMap((name) => [name, frameworkName(name) ?? name])
    return [...new Set([...late, ...spare])].map((name) => {
      const home = packages.homeOf(name)
      return `${quote(name)}:${home?.kind === 'url' ? quote(home.url) : `() => import(${quote(frameworkName(name) ?? name)})`}`
    })
  }

  /** The entry's name does not always do: a page that the build cannot write imports it as loadway/loadway.js. */
  #fingerprint(): string {
    const hash = createHash('sha256')
    for (const path of this.#chunkOf.keys()) hash.update(readFileSync(join(this.#project.root, path)))
    return hash.digest('hex').slice(0, 8)
  }

  #table(): string {
    const sheets = [...this.#survey.files.values()].filter(
      ({ path, compilation }) => compilation && SASS.test(path),
    )
    const members = (boot: string, batches: string): string[] => [
      `root: new URL(/* @vite-ignore */ ${quote(ROOT_MARK)}, import.meta.url).href`,
      `build: import.meta.url + ${quote(`#${this.#fingerprint()}`)}`,
      `apps: ${quote(this.#project.apps.map(({ folder }) => folder))}`,
      `compiled: ${quote([...new Set(sheets.map(({ path }) => posix.extname(path)))])}`,
      `boot: ${boot}`,
      `batches: ${batches}`,
      ...(this.#listed.size < this.#chunkOf.size ? [`more: () => import(${quote(MORE_ID)})`] : []),
      `packages: {${this.#latePackages()}}`,
      `rules: ${quote(this.#project.packages.rules)}`,
    ]
    const table = this.#withFiles(this.#plan.boot, (boot) =>
      this.#withBatches(true, (batches) => `export default chunkDelivery({${members(boot, batches)}})`),
    )
    return `import { chunkDelivery } from ${quote(runtimeFile('chunk-source'))}\n${table}`
  }
}
