import { babelParse, extractIdentifiers } from '@vue/compiler-sfc'

/** A script in which `use()` poses as `import`, and the way back. */
export interface Disguised {
  text: string
  restore(output: string): string
}

/** Lets `defineProps` and its kin read a `const X = use('./X')`, as they may read an import. Lines are kept. */
export function disguiseUseAsImport(text: string, typescript: boolean): Disguised {
  const { program } = babelParse(text, { sourceType: 'module', plugins: typescript ? ['typescript'] : [] })
  const originals: string[] = []
  let disguised = ''
  let done = 0
  for (const statement of program.body) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue
    const isUse = statement.declarations.every(
      ({ init }) =>
        init?.type === 'CallExpression' &&
        init.callee.type === 'Identifier' &&
        init.callee.name === 'use' &&
        init.arguments[0]?.type === 'StringLiteral',
    )
    if (!isUse) continue
    const original = text.slice(statement.start ?? 0, statement.end ?? 0)
    const names = statement.declarations.flatMap(({ id }) => extractIdentifiers(id)).map(({ name }) => name)
    disguised += text.slice(done, statement.start ?? 0)
    disguised += `import { ${names.join(', ')} } from "use:${originals.length}";${original.replace(/.+/g, '')}`
    originals.push(original)
    done = statement.end ?? 0
  }
  return {
    text: disguised + text.slice(done),
    restore: (output) =>
      output.replace(
        /import \{[^}]*\} from "use:(\d+)"/g,
        (_, index: string) => `;${originals[Number(index)]}`,
      ),
  }
}
