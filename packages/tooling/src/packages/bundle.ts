import { stripVTControlCharacters } from 'node:util'
import type { PackageEntry } from '@loadway/loader/packages/package-index'
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite'
import { Entries } from './entries.ts'
import { hostPlugin } from './host-plugin.ts'
import { NodeNeeds } from './node-needs.ts'

/** Packages as a browser can import them. */
export interface Bundle {
  /** Contents by file name. */
  files: Map<string, string | Uint8Array>
  entries: Record<string, PackageEntry>
  /** The requests that lead to no file, and are left out. */
  unresolved: string[]
  /** The files that went into it. */
  moduleIds: Set<string>
}

const NOISE = /^(\s+at |This is most likely |If you do want to |`build\.).*\n?/gm
const PACKAGE_FILE = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\/([^\s:"]*)/

/** Some hosts hide a file whose name starts with `_` or `.`. */
const plainName = (name: string): string => name.replace(/[^\w.-]+/g, '-').replace(/^[\W_]+/, '') || 'shared'

function configOf(root: string, plugins: Plugin[]): InlineConfig {
  const scriptName = ({ name }: Rolldown.PreRenderedChunk): string => `${plainName(name)}-[hash].js`
  return {
    root,
    base: './',
    logLevel: 'silent',
    configFile: false,
    envDir: false,
    publicDir: false,
    css: { postcss: {} },
    plugins,
    resolve: { conditions: ['module', 'browser', 'production'] },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    build: {
      write: false,
      target: 'es2022',
      assetsDir: '',
      reportCompressedSize: false,
      modulePreload: { polyfill: false },
      rolldownOptions: {
        input: {},
        output: {
          entryFileNames: scriptName,
          chunkFileNames: scriptName,
          assetFileNames: ({ names: [name = ''] }) =>
            `${plainName(name.replace(/\.\w+$/, ''))}-[hash][extname]`,
        },
      },
    },
  }
}

function refusal(needingNode: Map<string, string>): Error {
  const lines = [...needingNode].map(
    ([request, reason]) => `"${request}" needs Node, and cannot run in a browser: ${reason}.`,
  )
  return new Error(
    `${lines.join('\n')}\nUse it on the server, or choose a package that is made for browsers.`,
  )
}

/** The bundler's error with the package that it is about, and without a stack or advice on Vite's settings. */
function explainFailure(cause: Error): Error {
  const reason = stripVTControlCharacters(cause.message).replace(NOISE, '').trim()
  const [, name = 'A package', path = ''] = PACKAGE_FILE.exec(reason) ?? []
  const message = path.endsWith('.vue')
    ? `${name} ships ${path} uncompiled. Import a path in it that is JavaScript, or copy the component into the app.`
    : `${name} cannot be bundled for a browser, and may need Node. ${reason}`
  return new Error(message, { cause })
}

/** Bundles all requests at once, in memory, so that what they share exists once. */
export async function bundlePackages(root: string, requests: string[]): Promise<Bundle> {
  const nodeNeeds = new NodeNeeds()
  const entries = new Entries(root, requests)
  const config = configOf(root, [hostPlugin(), nodeNeeds.plugin(), entries.plugin(nodeNeeds)])
  const result = await build(config).catch(explainFailure)
  // A package for Node often fails in other ways too, which say less.
  if (entries.needingNode.size > 0) throw refusal(entries.needingNode)
  if (result instanceof Error) throw result

  const { output } = result as Rolldown.RolldownOutput
  const files = new Map(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  )
  return { files, entries: entries.described, unresolved: entries.unresolved, moduleIds: entries.moduleIds }
}
