import type { RequestResolver } from '../../request-resolver.ts'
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
  const isPackage = resolver.resolve(request, from).kind === 'package'
  return isPackage && packages.homeOf(request)?.kind !== 'url' ? request : undefined
}
