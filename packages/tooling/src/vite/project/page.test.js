import { expect, it } from 'vitest'
import { temporaryFolder } from '../../../../../tests/support/temporary-folder.js'
import { Page, readPage } from './page.ts'

it('finds scripts however their tags are written, but not in comments or text', () => {
  const page = new Page(
    'admin/index.html',
    `<!-- <script type="module" src="old.js"></script> -->
    <textarea><script src="sample.js"></script></textarea>
    <SCRIPT data-note="a > b" TYPE=module src='../my%20main.js?v=2'></SCRIPT>
    <script type="text/javascript" src="/top.js"></script><script src="//cdn.test/far.js"></script>
    <script type="importmap">{ "imports": { "a": "./lib/a.js", "b": "/b.js" } }</script>`,
  )
  expect(page.scriptFiles('module')).toEqual(['my main.js'])
  expect(page.scriptFiles('')).toEqual(['top.js'])
  expect(page.importMap()).toEqual({ a: './admin/lib/a.js', b: '/b.js' })
})

it("refuses a page's broken import map, but not a template's", () => {
  const html = '<script type="module"></script>\n<script type="importmap"><?= $map ?></script>'
  expect(() => new Page('index.html', html).importMap()).toThrow(
    'index.html:2: the import map is not valid JSON',
  )
  expect(new Page('index.php', html).importMap()).toEqual({})
})

it('reads UTF-16, and refuses a legacy encoding in a page that it has to write', async () => {
  const html = '<title>Café</title><script type="module"></script>'
  const root = await temporaryFolder({
    'wide.html': Buffer.from(`\ufeff${html}`, 'utf16le'),
    'latin.html': Buffer.from(html, 'latin1'),
  })
  expect(readPage(root, 'wide.html').html).toBe(html)
  expect(() => readPage(root, 'latin.html')).toThrow('latin.html:1:11 [INVALID_ENCODING]')
})
