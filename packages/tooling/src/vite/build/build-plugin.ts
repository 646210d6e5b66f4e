import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { MagicString } from 'magic-string'
import type { IndexHtmlTransformResult, Plugin, ResolvedConfig, Rolldown } from 'vite'
import { pathOfModule } from '../file-ids.ts'
import { isScript, readTags } from '../project/html.ts'
import { closeHead, keepCopiedUrls, rewriteImportMap } from '../rewrite-page.ts'
import type { Workspace } from '../workspace.ts'
import { AppModules, ROOT_MARK } from './app-modules.ts'
import { FirstPage } from './first-page.ts'
import { buildConfig } from './output-options.ts'
import { Survey } from './survey.ts'

/** One run of the bundler over a project. */
class AppBuild {
  readonly survey: Survey
  readonly modules: AppModules
  readonly #workspace: Workspace
  readonly #config: ResolvedConfig
  /** The chunks that the page's import map points at, by name: first their references, then their files. */
  readonly #shared = new Map<string, string>()
  #firstPage: FirstPage | undefined

  constructor(workspace: Workspace, config: ResolvedConfig, survey: Survey) {
    this.survey = survey
    this.modules = new AppModules(workspace.project, survey)
    this.#workspace = workspace
    this.#config = config
  }

  /** A package from another server imports Vue through the import map, and must get the app's. */
  sharePackages(context: Rolldown.PluginContext): void {
    if (!this.#keepsImportMap) return
    const { packages, root } = this.#workspace.project
    for (const name of Object.keys(packages.importMap)) {
      if (name.endsWith('/') || packages.homeOf(name)?.kind === 'url') continue
      const chunk = { id: name, name: name.replace(/\W+/g, '-'), importer: `${root}/index.html` }
      this.#shared.set(name, context.emitFile({ type: 'chunk', ...chunk, preserveSignature: 'strict' }))
    }
  }

  addFiles(context: Rolldown.PluginContext, bundle: Rolldown.OutputBundle): void {
    const { root, pages } = this.#workspace.project
    for (const [name, reference] of this.#shared) this.#shared.set(name, context.getFileName(reference))
    if (pages.some(({ isEntry }) => isEntry))
      this.#firstPage = new FirstPage(context, bundle, this.survey, this.modules)
    for (const path of this.survey.copies) {
      if (!(path in bundle))
        context.emitFile({ type: 'asset', fileName: path, source: readFileSync(join(root, path)) })
    }
  }

  finishPage(html: string, path: string): IndexHtmlTransformResult {
    const { packages, pages } = this.#workspace.project
    const { base, logger } = this.#config
    const urlOf = (file: string): string =>
      encodeURI(
        base.startsWith('.') || !base ? `./${posix.relative(posix.dirname(path), file)}` : base + file,
      )
    const sharedUrl = (name: string): string | undefined =>
      this.#shared.has(name) ? urlOf(this.#shared.get(name)!) : undefined
    const finished = rewriteImportMap(html, packages, this.#keepsImportMap ? sharedUrl : undefined)

    for (const { text } of readTags(finished).filter((tag) => isScript(tag, 'importmap'))) {
      const hash = createHash('sha256').update(text).digest('base64')
      logger.info(
        `${path} keeps its import map, for packages that are not installed. In script-src it is 'sha256-${hash}'.`,
      )
    }
    const page = pages.find((each) => each.path === path)
    return { html: finished, tags: (page && this.#firstPage?.tagsFor(page, urlOf)) ?? [] }
  }

  get #keepsImportMap(): boolean {
    const { packages } = this.#workspace.project
    return [...packages.mappedNames, ...this.survey.latePackages].some(
      (name) => packages.homeOf(name)?.kind === 'url',
    )
  }
}

/** Turns the apps of a project into chunks. */
export function buildPlugins(workspace: Workspace): Plugin[] {
  let config: ResolvedConfig
  let build: AppBuild

  const chunks: Plugin = {
    name: 'loadway:build',
    apply: 'build',
    enforce: 'pre',

    async config(given) {
      const { project } = workspace
      const environments = await Promise.all(project.apps.map((app) => app.environment()))
      const debug = environments.some((environment) => environment.debug)
      const mode = debug ? 'development' : project.standalone && 'production'
      return {
        ...buildConfig(project, given),
        define: mode ? { 'process.env.NODE_ENV': JSON.stringify(mode) } : {},
      }
    },
    configResolved: (resolved) => void (config = resolved),
    watchChange: () => workspace.refresh(),

    async buildStart() {
      const { project } = workspace
      if (this.meta.watchMode) for (const path of project.files) this.addWatchFile(join(project.root, path))
      build = new AppBuild(workspace, config, await new Survey(project).run())
      for (const warning of build.survey.warnings) config.logger.warn(warning)
      build.sharePackages(this)
    },
    resolveId: (id) => (build?.modules.has(id) ? id : undefined),
    load(id) {
      // Vite would read a page that is saved as UTF-16 as UTF-8.
      const { root, pages } = workspace.project
      return (
        pages.find(({ path, isEntry }) => isEntry && id === `${root}/${path}`)?.html ?? build.modules.load(id)
      )
    },
    // As with no build, `const { name } = use('package')` may find nothing.
    onLog: (_level, { code, id = '' }) =>
      !(code === 'IMPORT_IS_UNDEFINED' && pathOfModule(workspace.project.root, id)),

    renderChunk(code, { fileName }) {
      if (!code.includes(ROOT_MARK)) return undefined
      const edited = new MagicString(code).replace(
        ROOT_MARK,
        `${posix.relative(posix.dirname(fileName), '.') || '.'}/`,
      )
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() }
    },
    generateBundle(_options, bundle) {
      build.addFiles(this, bundle)
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { path }) =>
        closeHead(
          workspace.project.standalone ? keepCopiedUrls(html, path.slice(1), build.survey.copies) : html,
        ),
    },
  }

  const pages: Plugin = {
    name: 'loadway:pages',
    apply: 'build',
    transformIndexHtml: { order: 'post', handler: (html, { path }) => build.finishPage(html, path.slice(1)) },
  }
  return [chunks, pages]
}
