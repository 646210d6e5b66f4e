import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../../scripts/build/shared.js'
import { samplesOf } from '../support/doc-samples.js'

const read = (path) => readFileSync(join(root, path), 'utf8')
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const pages = ['README.md', ...filesIn('docs', '.md')]
const tests = filesIn('tests', '.test.js').map(read).join('\n')

describe.each(pages)('%s', (page) => {
  test('its links lead somewhere', () => {
    const prose = read(page).replace(/^(`{3,})[^]*?^\1$/gm, '')
    const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link)
    const broken = links.filter((link) => {
      const [path, anchor] = link.split('#')
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    })
    expect(broken).toEqual([])
  })

  test('its code samples are whole files, which a test reads', () => {
    const samples = samplesOf(page).filter(({ language }) =>
      /^(?:m?js|ts|vue|html|json|ya?ml|xml)$/.test(language),
    )
    const unread = samples.filter(({ file }) => !file || !tests.includes(`'${page}'`))
    expect(unread).toEqual([])
  })
})

test('every load error code is in the reference', () => {
  const codes = [...read('packages/loader/src/load-error.ts').matchAll(/\| '([A-Z_]+)'/g)].map(
    ([, code]) => code,
  )
  expect(codes).toContain('NOT_FOUND')
  expect(codes.filter((code) => !read('docs/reference/errors.md').includes(`\`${code}\``))).toEqual([])
})
