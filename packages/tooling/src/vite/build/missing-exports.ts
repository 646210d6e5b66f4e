import type { Problem } from '../problem.ts'
import type { ShippedFile } from './shipped-file.ts'

/** The imports of a file that another file of the app does not export, where all its exports are spelled out. */
export function findMissingExports(file: ShippedFile, files: Map<string, ShippedFile>): Problem[] {
  const { scripts = [], file: compiled } = file.compilation ?? {}
  return scripts
    .flatMap(({ script }) => script.bindings ?? [])
    .flatMap(([, request, name]): Problem[] => {
      const target = files.get(file.targets.get(request) ?? '')
      const main = target?.shipsData ? undefined : target?.compilation?.scripts[0]
      if (!main?.script.exports || main.script.stars || name === '*' || main.exported.includes(name))
        return []
      if (name === 'default' && target?.compilation?.file.standIn) return []
      const { line, column } =
        compiled?.dependencies.find((dependency) => dependency.request === request) ?? {}
      const reason = `"${request}" has no export "${name}". It has: ${main.exported.slice(0, 12).join(', ')}.`
      return [{ filename: file.filename, line, column, code: 'MISSING_EXPORT', reason }]
    })
}
