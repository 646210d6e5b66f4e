import { Fault } from '@loadway/loader'
import { babelParse } from '@vue/compiler-sfc'
import { directivesOf, elementsOf, simple } from '../template/ast.ts'
import type { Template } from '../template/prepare-template.ts'

/** Parses each `@event="a(); b()"`. Vue parses an expression when it needs to, but expects statements to be done. */
export function parseHandlers({ root, placeOf }: Template, typescript: boolean): void {
  for (const { arg, exp } of elementsOf(root).flatMap((element) => directivesOf(element, 'on'))) {
    const handler = simple(exp)
    if (!arg || !handler?.content.includes(';')) continue
    try {
      // Vue counts on one character before the code.
      handler.ast = babelParse(` ${handler.content} `, {
        sourceType: 'module',
        allowReturnOutsideFunction: true,
        plugins: typescript ? ['typescript'] : [],
      }).program
    } catch (cause) {
      const reason = `${(cause as Error).message.replace(/\.? \(\d+:\d+\)$/, '')}. Correct "${handler.content}".`
      throw new Fault('COMPILE_ERROR', reason, { ...placeOf(handler.loc), cause })
    }
  }
}
