import { isAppFile } from '../../app-files.ts'

/** Templates that a server renders. They are never shipped, but may say how the app starts. */
export const TEMPLATE =
  /\.(php\d?|phtml|twig|erb|ejs|hbs|liquid|jinja2?|j2|jsp|cshtml|razor|aspx?|heex|gohtml)$/i

/** What the built-in handlers compile. */
export const SCRIPT = /\.([cm]?js|m?ts)$/i
export const COMPILED = /\.([cm]?js|m?ts|vue|css)$/i
export const SASS = /\.s[ac]ss$/i

const NEVER_SHIPPED = [
  TEMPLATE,
  /\.(inc|phar|rb|rake|ru|py[co]?|pl|pm|cgi|go|rs|java|class|jar|kt|cs|exs?|sh|bash|bat|cmd|ps1)$/i,
  /\.(env|pem|key|p12|pfx|jks|htpasswd|htaccess|lock|tsbuildinfo)$/i,
]

// A folder often holds these beside an app. They are no one's business unless the app asks for them.
const PRIVATE = [
  /\.(ya?ml|toml|ini|cfg|conf|config|properties|sql|sqlite3?|db|log|bak|orig|swp|tmp|tgz|map|s[ac]ss|less|[jt]sx|cts)$|~$/i,
  /(^|\/)(\w+file|Thumbs\.db)(\.\w+)?$(?<!(profile|\.([cm]?[jt]s|vue|json|css|svg|png|jpe?g|md|txt|html)))/,
  /^(README|CHANGELOG|CONTRIBUTING|TODO)\b[^/]*$/i,
  /^(server|backend|logs?|tmp)\//,
]

/** Whether a file stays out of a build even if the app names it. One in node_modules is shipped only then. */
export function isNeverShipped(path: string): boolean {
  const own = path.replace(/^.*node_modules\/|^dist\/|^(\.\.\/)+/, 'installed/')
  return !isAppFile(own) || NEVER_SHIPPED.some((pattern) => pattern.test(path))
}

/** Whether a file is shipped only if the app names it, or has a handler for it. */
export function isPrivate(path: string): boolean {
  return PRIVATE.some((pattern) => pattern.test(path))
}

/** Whether a path looks like that of someone else's library. */
export function isVendored(path: string): boolean {
  return /(^|\/)(vendors?|third[-_]party|bower_components)\/|[.-]min\.\w+$/i.test(path)
}
