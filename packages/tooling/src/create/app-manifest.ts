import { packageRoot, readPackageManifest } from '../package-root.ts'
import { kebabCase } from '../scaffold/names.ts'
import type { Language } from '../scaffold/template.ts'

// vue-tsc calls TypeScript's JavaScript API, which version 7 does not have.
const TYPE_CHECKER = { typescript: '~6.0.3', 'vue-tsc': '^3.4.4' }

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
  const tools = Object.fromEntries(
    ['happy-dom', 'loadway', 'vitest', 'vue'].map((name) => [name, versions[name]]),
  )
  const manifest = { name: packageName(folderName), ...JSON.parse(template) }
  if (language === 'ts') {
    manifest.scripts.typecheck = 'loadway types && vue-tsc'
    Object.assign(tools, TYPE_CHECKER)
  }
  manifest.devDependencies = Object.fromEntries(
    Object.entries(tools).sort(([a], [b]) => a.localeCompare(b, 'en')),
  )
  return `${JSON.stringify(manifest, null, 2)}\n`
}
