import type { BaseLoader, LoaderSettings } from '@loadway/loader'
import { importFrom } from '../project/import-from.ts'
import { isInstalled } from '../project/installed-packages.ts'
import { sassOptions } from '../project/sass-options.ts'

interface Sass {
  compileString(text: string, options: object): { css: string }
}

/** Lets components use Sass when it is installed, as they can in a build. The app's own handler overrides this. */
export function addSassHandlers(loader: BaseLoader, root: string): void {
  const name = ['sass', 'sass-embedded'].find((candidate) => isInstalled(root, candidate))
  if (!name) return
  for (const extension of ['.scss', '.sass']) {
    loader.addDefaultHandler(extension, {
      async handle(filename: string, text: string) {
        const sass = (await importFrom(root, name)) as Sass
        const { pathAliases } = await loader.load<LoaderSettings>('environment.js')
        return sass.compileString(text, sassOptions(root, filename, extension, pathAliases)).css
      },
    })
  }
}
