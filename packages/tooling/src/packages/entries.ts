import { isAbsolute, join } from 'node:path'
import type { PackageEntry } from '@loadway/loader/packages/package-index'
import { isCSSRequest, type Plugin, type Rolldown } from 'vite'
import { EMPTY, type NodeNeeds } from './node-needs.ts'

// Vite drops a chunk that holds only CSS or an asset, and with it the record of which file that became.
const WRAPPER = '\0wrapper/'

const isScript = (id: string): boolean => /\.([cm]?[jt]s|json)$/i.test(id) && !id.includes('?')
const isSheet = (id: string): boolean => isCSSRequest(id) && !id.includes('?')

/** The id of a script that stands for a file of another kind. It spells the file so that no plugin takes it for that. */
const wrapperOf = (id: string): string => WRAPPER + Buffer.from(id).toString('hex')

function wrapperCode(wrapper: string): string {
  const id = Buffer.from(wrapper.slice(WRAPPER.length), 'hex').toString()
  const from = JSON.stringify(id)
  return isSheet(id) ? `import ${from}; export default 0` : `export { default } from ${from}`
}

/** One module of a package that the app can import, under one name or several. */
interface Entry {
  requests: string[]
  /** The bundler's handle on its chunk. */
  reference: string
  isSheet: boolean
  commonjs?: boolean
}

/** The chunks that a chunk imports, directly or not, in the order that they run, and the chunk itself last. */
function inRunningOrder(
  file: string,
  bundle: Rolldown.OutputBundle,
  seen = new Set<string>(),
): Rolldown.OutputChunk[] {
  const chunk = bundle[file]
  if (seen.has(file) || chunk?.type !== 'chunk') return []
  seen.add(file)
  return [...chunk.imports.flatMap((other) => inRunningOrder(other, bundle, seen)), chunk]
}

/** Makes a chunk for each request, and describes them for the index. */
export class Entries {
  /** The requests that lead to no file. */
  readonly unresolved: string[] = []
  /** The requests that cannot run in a browser, each with the reason. */
  readonly needingNode = new Map<string, string>()
  readonly described: Record<string, PackageEntry> = {}
  /** The modules that went into the output. */
  readonly moduleIds = new Set<string>()
  readonly #root: string
  readonly #requests: string[]
  readonly #entries = new Map<string, Entry>()

  constructor(root: string, requests: string[]) {
    this.#root = root
    this.#requests = requests
  }

  plugin(nodeNeeds: NodeNeeds): Plugin {
    const emit = this.#emit.bind(this)
    const inspect = this.#inspect.bind(this)
    const describe = this.#describe.bind(this)
    const filter = { id: new RegExp(`^${WRAPPER}`) }
    return {
      name: 'loadway:entries',
      buildStart() {
        return emit(this)
      },
      resolveId: { filter, order: 'pre', handler: (id) => id },
      load: { filter, handler: wrapperCode },
      buildEnd() {
        return inspect(this, nodeNeeds)
      },
      renderChunk: (_code, { moduleIds }) => {
        for (const id of moduleIds) this.moduleIds.add(id)
      },
      generateBundle: {
        order: 'post',
        handler(_options, bundle) {
          describe(this, bundle)
        },
      },
    }
  }

  async #emit(context: Rolldown.PluginContext): Promise<void> {
    for (const request of this.#requests) {
      // A path that a package does not export is an error of the resolver.
      const found = await context.resolve(request, join(this.#root, 'index.html')).catch(() => null)
      if (!found || !isAbsolute(found.id)) {
        this.unresolved.push(request)
        continue
      }
      const id = isScript(found.id) ? found.id : wrapperOf(found.id)
      const name = request.replace(/\.(css|[cm]?js)$/, '')
      const entry = this.#entries.get(id) ?? {
        requests: [],
        isSheet: isSheet(found.id),
        reference: context.emitFile({
          type: 'chunk',
          id,
          name: name.replaceAll('/', '-'),
          preserveSignature: 'strict',
        }),
      }
      entry.requests.push(request)
      this.#entries.set(id, entry)
    }
    // The bundler refuses to run without an entry.
    if (this.#entries.size === 0) context.emitFile({ type: 'chunk', id: EMPTY, name: 'empty' })
  }

  async #inspect(context: Rolldown.PluginContext, nodeNeeds: NodeNeeds): Promise<void> {
    const needs = await nodeNeeds.find(context, [...this.#entries.keys()])
    for (const [id, entry] of this.#entries) {
      entry.commonjs = context.getModuleInfo(id)?.inputFormat === 'cjs' && !id.endsWith('.json')
      if (needs.has(id)) this.needingNode.set(entry.requests[0]!, needs.get(id)!)
    }
  }

  #describe(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
    for (const { requests, reference, isSheet: hasNoModule, commonjs } of this.#entries.values()) {
      const module = context.getFileName(reference)
      const all = inRunningOrder(module, bundle)
      const chunks = all.slice(0, -1).map(({ fileName }) => fileName)
      const styles = [...new Set(all.flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])]))]
      if (hasNoModule) delete bundle[module]
      for (const request of requests) {
        this.described[request] = {
          ...(!hasNoModule && { module }),
          ...(!hasNoModule && chunks.length > 0 && { chunks }),
          ...(styles.length > 0 && { styles }),
          ...(commonjs && { commonjs }),
        }
      }
    }
  }
}
