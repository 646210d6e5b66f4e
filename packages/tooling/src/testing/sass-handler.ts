import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { BaseLoader } from '@loadway/loader'
import { importFrom } from '../import-from.ts'
import { isInstalled } from '../installed-packages.ts'

interface Sass {
  compileString(text: string, options: object): { css: string }
}

/** Lets components use Sass when it is installed, as they can in a build. The app's own handler overrides this. */
export function addSassHandlers(loader: BaseLoader, root: string): void {
  const name = ['sass', 'sass-embedded'].find((candidate) => isInstalled(root, candidate))
  if (!name) return
  for (const [extension, syntax] of [
    ['.scss', 'scss'],
    ['.sass', 'indented'],
  ] as const) {
    loader.addDefaultHandler(extension, {
      async handle(filename: string, text: string) {
        const sass = (await importFrom(root, name)) as Sass
        const url = pathToFileURL(join(root, filename))
        return sass.compileString(text, { url, syntax, loadPaths: [root, join(root, 'node_modules')] }).css
      },
    })
  }
}
