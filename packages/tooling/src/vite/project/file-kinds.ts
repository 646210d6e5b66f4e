import { isAppFile } from '../../project/app-files.ts'

/** Templates that a server renders. They may say how the app starts. */
export const TEMPLATE =
  /\.(php\d?|phtml|twig|erb|ejs|hbs|liquid|jinja2?|j2|jsp|cshtml|razor|aspx?|heex|gohtml)$/i

/** What the class handler takes. */
export const SCRIPT = /\.([cm]?js|m?ts)$/i
/** What the built-in handlers compile. */
export const COMPILED = /\.([cm]?js|m?ts|vue|css)$/i
/** What Sass compiles, where the app has no handler of its own. */
export const SASS = /\.s[ac]ss$/i

// A server runs these when they are requested, so an app that names one wants its answer and not its text.
const SERVED = /\.(php\d?|phtml|phar|jsp|aspx?|cshtml|razor|erb|cgi)$/i
const SECRET = /\.(env|pem|key|p12|pfx|jks|htpasswd|lock|tsbuildinfo)$/i

const SERVER_SOURCE = /\.(inc|rb|rake|ru|py[co]?|pl|pm|go|rs|java|class|jar|kt|cs|exs?|sh|bash|bat|cmd|ps1)$/i
const TOOL_DATA = /\.(ya?ml|toml|ini|cfg|conf|config|properties|sql|sqlite3?|db|tgz)$/i
const WORKING_FILE = /\.(log|bak|orig|swp|tmp|map|s[ac]ss|less|[jt]sx|cts)$|~$/i
const BESIDE_THE_APP = [
  /(^|\/)((Docker|Container|Make|Gem|Rake|Proc|Pip|Vagrant|Jenkins|Caddy)file(\.(dev|prod|test))?|Thumbs\.db)$/,
  /^(README|CHANGELOG|CONTRIBUTING|TODO)(\.\w+)?$/i,
  /^(server|backend|logs?|tmp)\//,
]

/** Whether a file stays out of a build even if the app names it. */
export function isNeverShipped(path: string): boolean {
  // These folders are not searched, but an app may name a file in them.
  const own = path.replace(/^.*node_modules\/|^dist\/|^(\.\.\/)+/, 'named/')
  return !isAppFile(own) || SERVED.test(path) || SECRET.test(path)
}

/** Whether a file is a server's code or template. */
export function isServerSource(path: string): boolean {
  return TEMPLATE.test(path) || SERVER_SOURCE.test(path)
}

/** Whether a file is shipped only if the app names it. `isHandled` says that the app has a handler for its kind. */
export function isPrivate(path: string, isHandled = false): boolean {
  if (BESIDE_THE_APP.some((pattern) => pattern.test(path))) return true
  if (isHandled && path.includes('/') && !path.startsWith('config/')) return false
  // What a module keeps among its assets may be fetched, or offered as a download.
  const isAsset = path.includes('/Asset/')
  return WORKING_FILE.test(path) || (!isAsset && (isServerSource(path) || TOOL_DATA.test(path)))
}

/** Whether a loader path leads into a copy of ElentraJS. Loadway takes its place, but an app may use its widgets. */
export function isOldLibrary(filename: string): boolean {
  return /^(Elentra|Entrada)JS\//.test(filename)
}

/** Whether a path looks like that of someone else's library. */
export function isVendored(path: string): boolean {
  // With a capital, and outside Asset/, the word may name a module or a group of its classes.
  const rest = /\/Asset\/(?!languages\/)/.test(path) ? path : path.replaceAll(/\/Vendors?(?=\/)/g, '')
  return /(^|\/)(vendors?|third[-_]party|bower_components)\/|[.-]min\.\w+$/i.test(rest)
}
