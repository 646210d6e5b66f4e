import { packageRoot, readPackageManifest } from '../package-root.ts'
import { kebabCase } from '../scaffold/names.ts'
import type { Language } from '../scaffold/template.ts'

function packageName(folderName: string): string {
  const name = kebabCase(folderName)
    .normalize('NFD')
    .replace(/[^a-z\d-]/g, '')
    .replace(/^-+|-+$/g, '')
  // A package cannot depend on one of its own name.
  return name === '' || name === 'loadway' ? 'loadway-app' : name.slice(0, 214)
}

/** The template's package.json with a name, `source` for Loadway, and the versions that Loadway is tested with. */
export function completeManifest(
  template: string,
  folderName: string,
  language: Language,
  source: string,
): string {
  const own = readPackageManifest(packageRoot())
  const versions: Record<string, string> = { ...own.devDependencies, ...own.dependencies, loadway: source }
  const names = ['happy-dom', 'loadway', ...(language === 'ts' ? ['typescript'] : []), 'vitest', 'vue']
  const manifest = {
    name: packageName(folderName),
    ...JSON.parse(template),
    devDependencies: Object.fromEntries(names.map((name) => [name, versions[name]])),
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
}
