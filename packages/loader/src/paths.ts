// Names that need neither normalising nor encoding. The loader asks several times for each file, so the usual kind is quick.
const PLAIN = /^(?:\w[\w.-]*\/)*\w[\w.-]*$/
const ORIGIN = /^(?:[a-z][\w+.-]*:\/\/|\/\/(?=[^/]+\.[^/]+\/))[^/]*/i

/** Whether a path starts at the file that names it: `./A`, `../A`. */
export function isRelative(path: string): boolean {
  return /^\.\.?(?:[/\\]|$)/.test(path)
}

/** Whether a path is a full URL, which no base path applies to. */
export function isUrl(path: string): boolean {
  return ORIGIN.test(path)
}

/** A path and its query, with the `?`. A `#` is part of a file's name. */
export function splitQuery(request: string): [path: string, query: string] {
  const at = request.indexOf('?')
  return at < 0 ? [request, ''] : [request.slice(0, at), request.slice(at)]
}

/** The one spelling of a path: forward slashes, and no `.`, `..` or empty segment that can be taken out. */
export function normalisePath(path: string): string {
  if (PLAIN.test(path)) return path
  const origin = ORIGIN.exec(path)?.[0] ?? ''
  const rest = path.slice(origin.length)
  const segments: string[] = []
  for (const segment of rest.split(/[/\\]/)) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop()
    else if (segment && segment !== '.') segments.push(segment)
  }
  return origin + (/^[/\\]/.test(rest) ? '/' : '') + segments.join('/')
}

/** A file's folder, without a trailing slash. */
export function dirname(filename: string): string {
  return filename.slice(0, Math.max(0, filename.lastIndexOf('/')))
}

/** The loader path that `path` means when the file `from` names it. */
export function resolveFilename(path: string, from: string): string {
  if (!isRelative(path)) return path
  const [name, query] = splitQuery(path)
  return normalisePath(from.slice(0, from.lastIndexOf('/') + 1) + name) + query
}

/** The absolute URL of a loader path, from that of the base folder. */
export function fileUrl(filename: string, folder: string): string {
  if (PLAIN.test(filename)) return folder + filename
  return new URL((isUrl(filename) || filename[0] === '/' ? '' : './') + encodePath(filename), folder).href
}

/** A loader path as it stands in a URL: every character in a file's name means itself. */
export function encodePath(filename: string): string {
  return isUrl(filename) ? filename : encodeURI(filename).replaceAll('#', '%23')
}
