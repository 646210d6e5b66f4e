import { posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { formatPlace } from '@loadway/loader/load-error'
import { normalizePath, type Rolldown } from 'vite'
import { pathOfModule } from '../file-ids.ts'

// A package is known by its name, not by the file that it resolves to.
const INSTALLED_FILE = /"[^"]*node_modules\/((?:@[^/]+\/)?[^/"]+)[^"]*"/g

function describe(root: string, { message, id = '', loc, code, plugin }: Rolldown.RolldownError): string {
  const text = stripVTControlCharacters(message).replace(/^\[\w+\] (Error: )?/, '')
  const file = normalizePath(loc?.file ?? id).replace(/\?.*/, '')
  if (!file || plugin?.startsWith('loadway')) return text
  const path = pathOfModule(root, file)
  if (!path) return `${posix.relative(root, file)} [${code}]: ${text}`
  // The bundler goes on to quote the module that stands for the file, which its author has never seen.
  const reason = text.split('\n')[0]!.replace(INSTALLED_FILE, '"$1"')
  return `${formatPlace(path, { line: loc?.line })} [${code}]: ${reason}`
}

/** Vite takes `#` and `?` for the end of a path, and then loses a page or its inline scripts. */
function adviceOnPath(root: string, errors: Rolldown.RolldownError[]): string[] {
  const [mark] = /[#?]/.exec(root) ?? []
  const isLost = errors.some(
    ({ code, message }) => code === 'UNRESOLVED_ENTRY' || /html.proxy/i.test(message),
  )
  return mark && isLost
    ? [`Vite cannot build in ${root}, since the path holds "${mark}". Rename that folder.`]
    : []
}

/** The bundler's failure, with each cause at its place in the author's files and with no stack trace. */
export function explainBuildError(root: string, cause: unknown): unknown {
  const { errors } = cause as { errors?: Rolldown.RolldownError[] }
  if (!errors?.length) return cause
  const causes = errors.map((error) => describe(root, error))
  return new Error([...causes, ...adviceOnPath(root, errors)].join('\n\n'), { cause })
}
