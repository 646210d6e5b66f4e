import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { scanScript } from '@loadway/loader/compile/scanner'
import {
  type ErrorPayload,
  type Plugin,
  searchForWorkspaceRoot,
  type UserConfig,
  type ViteDevServer,
} from 'vite'
import { DiskLookup } from '../../project/disk-lookup.ts'
import { isInstalled } from '../../project/installed-packages.ts'
import { type ErrorReport, PACKAGE_PATH, type Update } from '../../client/dev-protocol.ts'
import { normaliseExtension } from '../compile/preprocessors.ts'
import { DELIVERY_ID, pathOfModule } from '../file-ids.ts'
import { codeFrame } from '../problem.ts'
import { COMPILED, isNeverShipped, isPrivate, isVendored } from '../project/file-kinds.ts'
import { frameworkName } from '../project/packages.ts'
import type { Project } from '../project/project.ts'
import { rewriteImportMap } from '../rewrite-page.ts'
import { runtimeFile, runtimeFolder } from '../runtime-file.ts'
import type { Workspace } from '../workspace.ts'
import { DevFiles } from './dev-files.ts'
import { serveFiles } from './serve-files.ts'

const PACKAGE_ID = '\0virtual:loadway/package/'
const quote = JSON.stringify

/** Naming them up front saves the reload that follows each late discovery. */
function installedPackages(project: Project): string[] {
  const { files, packages, root } = project
  const scripts = files.filter(
    (path) => COMPILED.test(path) && !isVendored(path) && !isPrivate(path) && path.includes('/'),
  )
  const requests = scripts
    .flatMap((path) => scanScript(project.peek(path)))
    .filter(({ optional }) => !optional)
  const names = new Set([...packages.mappedNames, ...requests.map(({ request }) => request)])
  return [...names].filter(
    (name) =>
      !/^(vue$|loadway\b)|\.(css|vue)$/.test(name) &&
      isInstalled(root, name) &&
      packages.homeOf(name)?.kind === 'installed',
  )
}

function devConfig(project: Project, given: UserConfig): UserConfig {
  const { root } = project
  const allowed = given.server?.fs?.allow ? [] : [project.standalone ? root : searchForWorkspaceRoot(root)]
  return {
    optimizeDeps: { exclude: ['vue', 'loadway'], include: installedPackages(project) },
    server: {
      fs: { allow: [...allowed, runtimeFolder()] },
      // Without this the watcher drops a write that follows another within 50 ms, as one by a formatter does.
      ...(given.server?.watch === undefined && {
        watch: { awaitWriteFinish: { stabilityThreshold: 20, pollInterval: 10 } },
      }),
    },
  }
}

async function deliveryModule({ apps, packages }: Project, base: string): Promise<string> {
  const environments = await Promise.all(apps.map((app) => app.environment()))
  const handled = environments.flatMap(({ handlers = {} }) => Object.keys(handlers).map(normaliseExtension))
  const names = [...new Set(['vue', 'loadway', ...Object.keys(packages.importMap)])].sort(
    (a, b) => b.length - a.length,
  )
  const settings = {
    apps: apps.map(({ folder }) => folder),
    compiled: ['.scss', '.sass'].filter((extension) => !handled.includes(extension)),
    rules: packages.rules,
    packages: names.map((name) => {
      const home = packages.homeOf(name)
      return home?.kind === 'url' ? [name, home.url] : [name]
    }),
  }
  // A page that another server renders has no tag for Vite's client; `import.meta.hot` brings it in.
  return `import { devDelivery } from ${quote(runtimeFile('dev-delivery'))}
const here = import.meta.url
export default devDelivery({ ...${quote(settings)}, root: new URL(${quote(base)}, here).href, hot: import.meta.hot })`
}

/** Serves the apps of a project, file by file, and tells pages of edits. */
export function devPlugin(workspace: Workspace): Plugin {
  const files = new DevFiles(workspace)
  let server: ViteDevServer
  let ownCache: string | undefined

  function overlayOf({ path, missing, message, column = 1, ...report }: ErrorReport): ErrorPayload {
    const { project } = workspace
    const line = missing ? files.lineOfMissing(path, missing) : report.line
    const file = `${project.root}/${path}`
    const isShown = !path.split('/').includes('..') && !isNeverShipped(path)
    const frame = isShown ? codeFrame(project.peek(path), { line, column }) : ''
    return {
      type: 'error',
      err: { message, stack: '', id: file, frame, loc: line ? { file, line, column } : undefined },
    }
  }

  /** A report may arrive after the update that would have closed its overlay. */
  function isMended({ missing }: ErrorReport): boolean {
    return typeof missing === 'string' && new DiskLookup(workspace.project.root).has(missing)
  }

  /** Whether a change to a file may change how every other is compiled. */
  async function isSetting(path: string): Promise<boolean> {
    const { project } = workspace
    const isPage = project.pages.some((page) => page.isEntry && page.path === path)
    if (isPage || project.pageScripts.includes(path)) return true
    if (/(^|\/)(environment\.js|package\.json)$/.test(path)) return true
    const app = project.appOf(path)
    const handlers = Object.values((await app.environment()).handlers ?? {})
    return handlers.some((handler) => handler && `${path}.`.startsWith(`${app.pathOf(handler)}.`))
  }

  return {
    name: 'loadway:dev',
    apply: 'serve',
    enforce: 'pre',

    config(given) {
      const { project } = workspace
      // An app that has no node_modules does not get one.
      const hasCache = given.cacheDir || existsSync(join(project.root, 'node_modules'))
      ownCache = hasCache ? undefined : mkdtempSync(join(tmpdir(), 'loadway-vite-'))
      return { ...devConfig(project, given), cacheDir: ownCache }
    },

    closeBundle() {
      if (ownCache) rmSync(ownCache, { recursive: true, force: true, maxRetries: 3 })
    },

    configureServer(created) {
      server = created
      server.middlewares.use(serveFiles(server, workspace, files))
      server.environments.client.hot.on('loadway:error', (report: ErrorReport, client) => {
        if (typeof report?.path !== 'string' || isMended(report)) return
        server.config.logger.error(String(report.message), { timestamp: true })
        client.send(overlayOf(report))
      })
    },

    resolveId: (id) =>
      id.startsWith(`/${PACKAGE_PATH}`) ? PACKAGE_ID + id.slice(PACKAGE_PATH.length + 1) : undefined,

    load(id) {
      if (id === DELIVERY_ID) return deliveryModule(workspace.project, server.config.base)
      const path = pathOfModule(workspace.project.root, id)
      if (path) return files.load(path)
      if (!id.startsWith(PACKAGE_ID)) return undefined
      const name = id.slice(PACKAGE_ID.length)
      const from = quote(frameworkName(name) ?? name)
      return `import * as all from ${from}; export * from ${from}; export default all.default; export { all as __namespace }`
    },

    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        // Vite reads a page that is saved as UTF-16 as UTF-8.
        const text = html.includes('\0') ? decodeText(readFileSync(filename)) : html
        return rewriteImportMap(
          text,
          workspace.project.packages,
          (name) => server.config.base + PACKAGE_PATH + name,
        )
      },
    },

    async hotUpdate({ file, type, read }) {
      const path = posix.relative(workspace.project.root, file)
      // An editor may empty a file before it writes it; this waits for the text.
      if (type === 'update') await Promise.resolve(read()).catch(() => {})
      const paths = files.madeFrom(path)
      if (await isSetting(path)) {
        workspace.refresh()
        files.expire()
        const delivery = this.environment.moduleGraph.getModuleById(DELIVERY_ID)
        if (delivery) this.environment.moduleGraph.invalidateModule(delivery)
        if (!path.endsWith('.html')) this.environment.hot.send({ type: 'full-reload' })
      } else if (paths.length > 0) {
        server.config.logger.info(`updated ${path}`, { timestamp: true })
        this.environment.hot.send('loadway:update', { paths } satisfies Update)
      }
    },
  }
}
