import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { type HtmlTagDescriptor, minifySync, type Rolldown } from 'vite'
import type { PageGuesses } from '../../client/first-page.ts'
import type { Page } from '../project/page.ts'
import { baseOfPage } from '../project/path-pages.ts'
import { runtimeFile } from '../runtime-file.ts'
import type { AppModules } from './app-modules.ts'
import { guessPages } from './page-guesses.ts'
import { reach } from './plan-chunks.ts'
import type { Survey } from './survey.ts'

/** Has the chunks of a visitor's first page requested together with the entry. */
export class FirstPage {
  readonly #routes: Survey['routes']
  readonly #guesses: PageGuesses['routes']
  readonly #script: string | undefined

  /** Adds its script to the bundle, if there is anything to guess. */
  constructor(
    context: Rolldown.PluginContext,
    bundle: Rolldown.OutputBundle,
    survey: Survey,
    modules: AppModules,
  ) {
    const chunks = Object.values(bundle).filter((output) => output.type === 'chunk')
    const fileOf = new Map(
      chunks.flatMap(({ moduleIds, fileName }) => moduleIds.map((id) => [id, fileName] as const)),
    )
    const importsOf = new Map(
      chunks.map(({ fileName, imports }) => [fileName, imports.filter((name) => name in bundle)]),
    )
    const withImports = (files: string[]): Set<string> => reach(files, (file) => importsOf.get(file) ?? [])
    const atStart = withImports(chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName))
    const needs = survey.routes.map(({ path, files }) => {
      const batch = files.flatMap((file) => modules.batchOf(file)).flatMap((id) => fileOf.get(id) ?? [])
      return { path, chunks: [...withImports(batch)].filter((file) => !atStart.has(file)) }
    })

    this.#routes = survey.routes
    this.#guesses = guessPages(needs)
    if (this.#guesses.length === 0) return
    const { code } = minifySync('first-page.js', readFileSync(runtimeFile('first-page'), 'utf8'), {
      module: true,
    })
    this.#script = context.getFileName(
      context.emitFile({ type: 'asset', name: 'first-page.js', source: code }),
    )
  }

  /** The tag for a page. `urlOf` gives the URL there of a file of the bundle. */
  tagsFor(page: Page, urlOf: (file: string) => string): HtmlTagDescriptor[] {
    const script = this.#script
    if (!script) return []
    const name = page.tags.find(({ attributes }) => attributes['data-route'])?.attributes['data-route']
    const guesses: PageGuesses = {
      start: this.#routes.find((route) => route.name === name)?.path ?? '/',
      base: baseOfPage(page),
      routes: this.#guesses.map(([prefix, files]) => [
        prefix,
        files.map((file) => posix.relative(posix.dirname(script), file)),
      ]),
    }
    const attrs = {
      type: 'module',
      async: true,
      crossorigin: true,
      src: urlOf(script),
      'data-pages': JSON.stringify(guesses),
    }
    return [{ tag: 'script', attrs, injectTo: 'head' }]
  }
}
