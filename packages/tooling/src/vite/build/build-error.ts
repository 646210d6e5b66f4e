import { posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { formatPlace } from '@loadway/loader/load-error'
import { normalizePath, type Rolldown } from 'vite'
import { pathOfModule } from '../file-ids.ts'

function describe(root: string, { message, id = '', loc, code, plugin }: Rolldown.RolldownError): string {
  const text = stripVTControlCharacters(message)
  const file = normalizePath(loc?.file ?? id).replace(/\?.*/, '')
  if (!file || plugin?.startsWith('loadway')) return text
  const path = pathOfModule(root, file)
  // The bundler quotes the module that stands for a file, which its author has never seen.
  const reason = path ? text.split('\n')[0]!.replace(/^\[\w+\] (Error: )?/, '') : text
  return `${formatPlace(path ?? posix.relative(root, file), { line: path && loc?.line ? loc.line : undefined })} [${code}]: ${reason}`
}

/** The bundler's failure, with each cause at its place in the author's files and with no stack trace. */
export function explainBuildError(root: string, cause: unknown): unknown {
  const { errors } = cause as { errors?: Rolldown.RolldownError[] }
  return errors?.length
    ? new Error(errors.map((error) => describe(root, error)).join('\n\n'), { cause })
    : cause
}
