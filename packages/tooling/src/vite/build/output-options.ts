import { posix } from 'node:path'
import type { Rolldown, UserConfig } from 'vite'
import { MANIFEST, type Project } from '../project/project.ts'
import { runtimeFile, runtimeFolder } from '../runtime-file.ts'

/** The names that pages import when a build does not write them. */
export const STABLE_ENTRY = 'loadway/loadway'

/** Whether some page imports loadway.js by its path, and the build cannot change that page. */
function needsStableEntry({ pages }: Project): boolean {
  return pages.some((page) =>
    (page.isEntry ? page.inlineScripts('').join() : page.html).includes('loadway.js'),
  )
}

function inputsOf(project: Project): Record<string, string> {
  const pages = project.pages.filter(({ isEntry }) => isEntry).map(({ path }) => path)
  const entries = [...pages, ...project.entryScripts].map((path) => [
    path.replace(/\.\w+$/, ''),
    `${project.root}/${path}`,
  ])
  const isWanted = needsStableEntry(project) || (entries.length === 0 && project.apps[0]!.hasEnvironment)
  if (isWanted) entries.push([STABLE_ENTRY, runtimeFile('loadway')])
  if (entries.length > 0) return Object.fromEntries(entries)
  throw new Error(`${project.root} holds no app: no environment.js, and no index.html with a module script.`)
}

/**
 * Keeps Vue, the framework and the packages apart from the entry. The entry names every chunk and so changes with
 * any edit; if the chunks imported from it, they would all change with it.
 */
function sharedChunk({ root, packages }: Project): Rolldown.CodeSplittingOptions {
  const mapped = Object.values(packages.importMap).map((address) => posix.join(root, address))
  const [folder, entry] = [runtimeFolder(), runtimeFile('loadway')]
  const test = (id: string): boolean => {
    const path = id.replaceAll('\\', '/')
    if (path === entry || /\.css($|\?)/.test(path) || path.endsWith('.loadway.js')) return false
    return path.startsWith(folder) || /\/node_modules\/|^\0vite\/preload/.test(path) || mapped.includes(path)
  }
  return { groups: [{ name: 'framework', tags: ['$initial'], test, includeDependenciesRecursively: false }] }
}

/** What a build needs of Vite's configuration, wherever the project has not said otherwise. */
export function buildConfig(
  project: Project,
  { build = {}, input: topInput }: UserConfig & { input?: unknown },
): UserConfig {
  const { input = topInput, output = {} } = build.rolldownOptions ?? build.rollupOptions ?? {}
  const isChunked =
    Array.isArray(output) || ['codeSplitting', 'manualChunks', 'advancedChunks'].some((key) => key in output)
  // A server may cache that folder for ever, so none of the app's own files may land in it.
  const isTaken = project.files.some((path) => /^assets\//i.test(path))
  const assetsDir = build.assetsDir ?? (isTaken ? 'loadway-assets' : 'assets')
  const entryFileNames = ({ name }: Rolldown.PreRenderedChunk): string =>
    name === STABLE_ENTRY ? '[name].js' : posix.join(assetsDir, `${posix.basename(name)}-[hash].js`)

  return {
    build: {
      assetsDir,
      sourcemap: build.sourcemap ?? true,
      manifest: build.manifest ?? (project.standalone ? MANIFEST : true),
      rolldownOptions: {
        ...(!input && !build.lib && { input: inputsOf(project) }),
        ...(!isChunked && {
          preserveEntrySignatures: 'allow-extension',
          output: { entryFileNames, ...output, codeSplitting: sharedChunk(project) },
        }),
      },
    },
  }
}
