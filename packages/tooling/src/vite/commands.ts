import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import * as vite from 'vite'
import { excludedPaths } from '../project/excluded-paths.ts'
import { explainBuildError } from './build/build-error.ts'
import { createPlugins } from './plugin.ts'
import { readTags } from './project/html.ts'
import { explainRelativeUrl, type PathPage, readPathPages } from './project/path-pages.ts'
import { MANIFEST } from './project/project.ts'
import { parseBackend } from './serve/backend-proxy.ts'
import { servePlugin } from './serve/serve-plugin.ts'

/** What `loadway dev`, `build` and `preview` take. */
export interface CommandOptions {
  /** The folder that holds index.html. */
  root: string
  port?: number
  /** The address to listen on; `true` for all. Defaults to loopback. */
  host?: string | boolean
  /** Relative to `root`. Defaults to `dist`. */
  outDir?: string
  /** The URL path that the app is served from. By default a build runs from any. */
  base?: string
  /** The origin of a backend, to which `dev` and `preview` send all that is not for a file of the app. */
  proxy?: string
  /** Files and folders that a build leaves out, relative to `root`. */
  exclude?: string[]
  logLevel?: vite.LogLevel
}

/** A server that is listening. It has printed its address. */
export interface RunningServer {
  url: string
  close(): Promise<void>
}

function foldersOf({ root: given, outDir = 'dist' }: CommandOptions): { root: string; output: string } {
  if (!existsSync(given))
    throw new Error(`There is no folder ${resolve(given)}. Name the one that holds index.html.`)
  const root = realpathSync(given)
  return { root, output: resolve(root, outDir) }
}

/** Vite empties the folder before it knows that the build will succeed, and a server may be serving from it. */
function emptyAtLast(output: string): vite.Plugin {
  const handler = (): void => {
    const names = existsSync(output) ? readdirSync(output).filter((name) => name !== '.git') : []
    for (const name of names) rmSync(join(output, name), { recursive: true, force: true })
  }
  return { name: 'loadway:empty', apply: 'build', generateBundle: { order: 'post', handler } }
}

/** The same app must give the same result anywhere, so no configuration is taken from the folder or around it. */
function configOf(options: CommandOptions): vite.InlineConfig {
  const { port, host = '127.0.0.1', base = './', logLevel } = options
  const { root, output } = foldersOf(options)
  return {
    root,
    base,
    logLevel,
    configFile: false,
    envDir: false,
    publicDir: false,
    clearScreen: false,
    appType: 'mpa',
    css: { postcss: {} },
    plugins: [
      createPlugins({ exclude: excludedPaths(root, options.exclude), standalone: true }),
      emptyAtLast(output),
    ],
    server: { port, host, strictPort: Boolean(port) },
    preview: { port, host, strictPort: Boolean(port) },
    build: {
      outDir: output,
      emptyOutDir: false,
      target: 'es2022',
      modulePreload: { polyfill: false },
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  }
}

/** The configuration of `dev` or `preview`, at the URL path `base`. */
function serverConfigOf(options: CommandOptions, base: string, isBuild: boolean): vite.InlineConfig {
  const folders = foldersOf(options)
  const site = {
    folder: isBuild ? folders.output : folders.root,
    base: new URL(base.replace(/\/?$/, '/'), 'http://localhost').pathname,
    isBuild,
  }
  const backend = options.proxy === undefined ? undefined : parseBackend(options.proxy)
  const config = configOf({ ...options, base: site.base })
  return { ...config, plugins: [config.plugins, servePlugin(folders, site, backend)] }
}

/** The project's pages that have path URLs. It warns of those that a deep link would break. */
function checkedPathPages(options: CommandOptions): PathPage[] {
  const { root, output } = foldersOf(options)
  const pages = readPathPages(root, [output])
  const logger = vite.createLogger(options.logLevel)
  for (const warning of pages.flatMap((page) => explainRelativeUrl(page) ?? [])) logger.warn(warning)
  return pages
}

/** A build empties its folder first, so that must hold nothing but an earlier build. */
function assertMayEmpty({ root, output }: { root: string; output: string }): void {
  if (statSync(output, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${output} is a file. Choose a folder for the build.`)
  const holdsApp = (root + sep).startsWith(output.replace(/[\\/]?$/, sep))
  const contents = existsSync(output)
    ? readdirSync(output).filter((name) => !/^\.(git\w*|DS_Store)$/.test(name))
    : []
  // A `dist` that is a link may lead anywhere.
  const isOurs =
    contents.length === 0 || contents.includes(MANIFEST) || realpathSync(output) === join(root, 'dist')
  if (holdsApp || !isOurs) {
    throw new Error(
      `${output} holds files that are not from a build, and a build would delete them. Choose another folder.`,
    )
  }
}

/** The path that a build was made for with `base`, as the address of its page's entry tells. */
function builtBase(output: string): string | undefined {
  const [page, manifest] = [join(output, 'index.html'), join(output, MANIFEST)]
  if (!existsSync(page) || !existsSync(manifest)) return undefined
  const entry: string | undefined = JSON.parse(readFileSync(manifest, 'utf8'))['index.html']?.file
  const address = readTags(readFileSync(page, 'utf8'))
    .map(({ attributes }) => attributes.src)
    .find((src) => entry && src?.endsWith(entry))
  return entry && address && /^\/(?!\/)/.test(address) ? address.slice(0, -entry.length) : undefined
}

function announce(server: vite.ViteDevServer | vite.PreviewServer): RunningServer {
  server.printUrls()
  const { local = [], network = [] } = server.resolvedUrls ?? {}
  return { url: local[0] ?? network[0] ?? '', close: () => server.close() }
}

/** Serves the app with hot updates. */
export async function dev(options: CommandOptions): Promise<RunningServer> {
  const [page] = checkedPathPages(options)
  const server = await vite.createServer(
    serverConfigOf(options, options.base ?? page?.siteFolder ?? '/', false),
  )
  try {
    return announce(await server.listen())
  } catch (error) {
    await server.close()
    throw error
  }
}

/** Builds the app. It rejects with an error whose `message` is all that a user needs to see. */
export async function build(options: CommandOptions): Promise<void> {
  const folders = foldersOf(options)
  assertMayEmpty(folders)
  // Such a page is shown at any depth, so a relative URL in it would have nothing to start from.
  const base = checkedPathPages(options).find(({ hasBaseTag }) => !hasBaseTag)?.siteFolder
  await vite.build(configOf({ ...options, base: options.base ?? base })).catch((error: unknown) => {
    throw explainBuildError(vite.normalizePath(folders.root), error)
  })
}

/** Serves the result of `build`. */
export async function preview(options: CommandOptions): Promise<RunningServer> {
  const { output } = foldersOf(options)
  if (!existsSync(output)) throw new Error(`There is no build in ${output}. Run "loadway build" first.`)
  const base = options.base ?? builtBase(output) ?? readPathPages(output)[0]?.siteFolder ?? '/'
  return announce(await vite.preview(serverConfigOf(options, base, true)))
}
