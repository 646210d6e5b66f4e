/** The absolute URL of a base path, ending in `/`. */
export function folderUrl(basePath: string): string {
  return new URL(basePath.replace(/(?<=[^/])$/, '/') || '.', document.baseURI).href
}

/** The path of a URL within the project; empty if it lies outside. */
export function projectPath(url: string, root: string): string {
  return url.startsWith(root) ? decodeURIComponent(url.slice(root.length)) : ''
}
