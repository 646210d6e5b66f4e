import { readFileSync } from 'node:fs'

/** The fenced blocks of a page of the manual, such as `docs/guide/routing.md`. */
export function samplesOf(page) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
  return [...text.matchAll(/^(`{3,})(\w*)(.*)\n([^]*?)^\1$/gm)].map(([, , language, info, code]) => ({
    language,
    file: /\bfile=(\S+)/.exec(info)?.[1],
    code,
  }))
}

/** The blocks that are marked `file=<path>`, as `{ path: content }`. A later block replaces an earlier one. */
export function filesOf(page) {
  const named = samplesOf(page).filter(({ file }) => file)
  return Object.fromEntries(named.map(({ file, code }) => [file, code]))
}
