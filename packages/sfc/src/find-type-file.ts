import { expandAlias } from '@loadway/loader/aliases'
import { isRelative, resolveFilename } from '@loadway/loader/paths'
import type { Job } from './job.ts'

/** A file that types are imported from. */
export interface TypeFile {
  filename: string
  text: string
}

/** Whether a request names a file of the app. The types of a package are not there without a build, so none reads them. */
export function isAppRequest({ host }: Job, request: string): boolean {
  return isRelative(request) || expandAlias(request, host.settings.pathAliases) !== undefined
}

/** Reads the file that the file `from` means by such a request. */
export async function findTypeFile(job: Job, request: string, from: string): Promise<TypeFile | undefined> {
  const isFolder = /(?:^|\/)\.{0,2}$/.test(request)
  const filename = await job.host.find(...formsOf(resolveFilename(request, from), isFolder))
  return filename === undefined ? undefined : { filename, text: await job.host.read(filename) }
}

/** Each try is a request, so the likely forms come first. */
function formsOf(path: string, isFolder: boolean): string[] {
  if (isFolder) return ['ts', 'd.ts'].map((ending) => `${path.replace(/(?<=[^/])$/, '/')}index.${ending}`)
  if (/\.(?:m?ts|vue)$/.test(path)) return [path]
  if (path.endsWith('.mjs')) return ['.mts', '.d.mts'].map((ending) => path.replace(/\.mjs$/, ending))
  return ['.ts', '/index.ts', '.d.ts', '/index.d.ts'].map((ending) => path.replace(/\.js$/, '') + ending)
}
