import type { RequestResolver } from '../../analysis/request-resolver.ts'
import { frameworkName, type Packages } from '../project/packages.ts'

/** What a module imports for a request, if it names a package that Vite can bundle. */
export function specifierOf(
  request: string,
  from: string,
  resolver: RequestResolver,
  packages: Packages,
): string | undefined {
  const framework = frameworkName(request)
  if (framework) return framework
  const found = resolver.resolve(request, from)
  return found.kind === 'package' && packages.homeOf(found.name)?.kind !== 'url' ? found.name : undefined
}
