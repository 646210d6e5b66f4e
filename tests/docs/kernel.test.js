import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')

it("the Kernel's reference lists exactly the codes that its source raises", () => {
  const files = readdirSync(new URL('../../packages/kernel/src', import.meta.url), { recursive: true })
  const source = files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => read(`packages/kernel/src/${file}`))
  const raised = [...source.join().matchAll(/(?:fail|KernelError)\(\s*'(\w+)'/g)].map(([, code]) => code)
  const listed = [...read('docs/reference/kernel.md').matchAll(/^\| `([A-Z_]+)`/gm)].map(([, code]) => code)
  expect(new Set(listed)).toEqual(new Set(raised))
})
