import type { CompiledFile, CompileHost } from '@loadway/loader'
import { compileClassFile } from '@loadway/loader/compile/compile-script'
import { parseJson } from '@loadway/loader/handlers/json-handler'
import { findSyntaxError } from '@loadway/loader/compile/syntax-error'
import { compileCss } from '@loadway/sfc/compile-css'
import { compileVue } from '@loadway/sfc/compile-vue'

/** Compiles a file as its built-in handler would, and runs nothing. It throws a `Fault` for a mistake. */
export async function compileFile(
  filename: string,
  text: string,
  host: CompileHost,
): Promise<CompiledFile | undefined> {
  if (/\.css$/i.test(filename)) return compileCss(filename, text, host)
  if (/\.json$/i.test(filename)) await parseJson(text)
  if (!/\.(vue|[cm]?[jt]s)$/i.test(filename)) return undefined

  const file = await (/\.vue$/i.test(filename) ? compileVue : compileClassFile)(filename, text, host)
  const fault = file.scripts[0] && (await findSyntaxError(file.scripts[0].code))
  if (fault) throw fault
  return file
}
