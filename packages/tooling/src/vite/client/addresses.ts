import { encodePath, isUrl } from '@loadway/loader/paths'

/** The absolute URL of a base path, ending in `/`. */
export function folderUrl(basePath: string): string {
  return new URL(basePath.replace(/(?<=[^/])$/, '/') || '.', document.baseURI).href
}

/** The absolute URL of a loader path. */
export function fileUrl(filename: string, folder: string): string {
  // The loader asks several times for each file, and parsing a URL is slow.
  if (/^(\w[\w.-]*\/)*\w[\w.-]*$/.test(filename)) return folder + filename
  return new URL((isUrl(filename) || filename.startsWith('/') ? '' : './') + encodePath(filename), folder)
    .href
}

/** The path of a URL within the project; empty if it lies outside. */
export function projectPath(url: string, root: string): string {
  return url.startsWith(root) ? decodeURIComponent(url.slice(root.length)) : ''
}
