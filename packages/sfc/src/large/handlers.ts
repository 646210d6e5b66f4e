import { Fault } from '@loadway/loader'
import { babelParse } from '@vue/compiler-sfc'
import { directivesOf, elementsOf, simple } from '../template/ast.ts'
import type { Template } from '../template/prepare-template.ts'

/** Parses each `@event="a(); b()"`. Vue parses an expression when it needs to, but expects statements to be done. */
export function parseHandlers({ root, placeOf }: Template, typescript: boolean): void {
  for (const { arg, exp } of elementsOf(root).flatMap((element) => directivesOf(element, 'on'))) {
    const handler = simple(exp)
    if (!arg || !handler) continue
    // Vue 3 knows statements only by a semicolon. Vue 2 also took `if (a) b()`, and one statement a line.
    if (!handler.content.includes(';') && areStatements(handler.content, typescript)) handler.content += '\n;'
    if (!handler.content.includes(';')) continue
    try {
      // Vue counts on one character before the code.
      handler.ast = parse(` ${handler.content} `, typescript)
    } catch (cause) {
      const reason = `${(cause as Error).message.replace(/\.? \(\d+:\d+\)$/, '')}. Correct "${handler.content}".`
      throw new Fault('COMPILE_ERROR', reason, { ...placeOf(handler.loc), cause })
    }
  }
}

function parse(code: string, typescript: boolean): ReturnType<typeof babelParse>['program'] {
  return babelParse(code, {
    sourceType: 'module',
    allowReturnOutsideFunction: true,
    plugins: typescript ? ['typescript'] : [],
  }).program
}

/** Whether the code is valid as statements, and not as an expression. */
function areStatements(code: string, typescript: boolean): boolean {
  const parses = (text: string): boolean => {
    try {
      parse(text, typescript)
      return true
    } catch {
      return false
    }
  }
  return code.trim() !== '' && !parses(`(${code}\n)`) && parses(code)
}
