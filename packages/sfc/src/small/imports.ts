import { specifierOf } from '@loadway/loader/compile/scanner'
import { stringOf, type Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'
import { startsStatement, type Range } from './statements.ts'

/** A name that a script imports. */
export interface Import {
  local: string
  /** Its name in the other file: `default`, `*` or that of an export. */
  imported: string
  request: string
}

/** The `import` statements of a script in JavaScript or TypeScript, and the names that they bring. */
export function findImports(tokens: Token[]): { statements: Range[]; imports: Import[] } {
  const statements: Range[] = []
  const imports: Import[] = []
  tokens.forEach(({ value, parent }, index) => {
    if (value !== 'import' || parent >= 0 || /^[(.]$/.test(tokens[index + 1]?.value ?? '')) return
    const isTypeList = tokens[index + 1]?.value === 'type' && tokens[index + 2]?.value === '{'
    const last = specifierOf(tokens, isTypeList ? index + 1 : index)
    const request = stringOf(tokens[last])
    if (request === undefined || !startsStatement(tokens, index)) handOver()
    statements.push([index, last])
    for (let at = index + 1; at < last - 1; at++) {
      const token = tokens[at]!
      if (token.type !== 'IdentifierName' || (at < last - 2 && !/^[,}]$/.test(tokens[at + 1]!.value)))
        continue
      const original = tokens[at - 1]!.value === 'as' ? tokens[at - 2]! : token
      const isDefault = original === token && token.parent < 0
      const imported = isDefault ? 'default' : (stringOf(original) ?? original.value)
      imports.push({ local: token.value, imported, request })
    }
  })
  return { statements, imports }
}
