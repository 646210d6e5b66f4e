import { describe, expect, test } from 'vitest'
import { failureOf, memoryServer } from '../../../tests/support/memory-server.js'
import { LoadError } from './load-error.ts'
import { Loader } from './loader.ts'

const status = (code) => () => new Response('', { status: code })
const html = (text) => () => new Response(text, { headers: { 'content-type': 'text/html' } })
const endless = () =>
  new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 22)) }))
const stallsMidway = () =>
  new Response(new ReadableStream({ start: (stream) => stream.enqueue(new Uint8Array([32])) }))

function setUp(name, content, timeout) {
  const files = {
    'Main.js': `module.exports = use('./Mid')`,
    'Mid.js': `module.exports = use('./${name}')`,
    [name]: content,
  }
  const { fetch, requests } = memoryServer(files)
  const loader = new Loader('/app', { fetch, timeout })
  loader.registerExtension('.bad', {
    handle() {
      throw Object.assign(new Error('no good'), { line: 4 })
    },
  })
  return { files, loader, requests }
}

describe('a failure names its code, file, chain, place and remedy', () => {
  test.each([
    ['NOT_FOUND', 'X.js', undefined, /404.*letter case/],
    ['UNAUTHORIZED', 'X.js', status(401), /401.*fetch option/],
    ['HTTP_ERROR', 'X.js', status(503), /503/],
    ['NETWORK_ERROR', 'X.js', () => Promise.reject(new TypeError('offline')), /offline.*connection/],
    ['HTML_RESPONSE', 'X.js', html('<!-- hi -->\n<!DOCTYPE html><p>'), /sent an HTML page/],
    ['HTML_RESPONSE', 'X.json', html('<div id="app-root"></div>'), /index\.html/],
    ['HTML_RESPONSE', 'X.bad', html('<html>'), /index\.html/],
    ['TOO_LARGE', 'X.js', endless, /32 MB/],
    ['INVALID_ENCODING', 'X.js', Buffer.from(`\n'caf\xe9'`, 'latin1'), /Save it as UTF-8/, 2, 5],
    ['INVALID_JSON', 'X.json', '{\n  "a": 1,\n}', /Correct the JSON/, 3, 1],
    ['SYNTAX_ERROR', 'X.js', 'let a\r\n\r\nlet b = ;', /Unexpected token/, 3, 9],
    ['SYNTAX_ERROR', 'X.js', 'let a\n}\nlet b\n', /Unexpected token/, 2, 1],
    ['SYNTAX_ERROR', 'X.js', `import {\n  a\n} from './Mid'\nlet b = ;`, /Unexpected token/, 4, 9],
    ['SYNTAX_ERROR', 'X.js', 'export default 1\nexport default 2', /exported twice/, 2, 1],
    ['SYNTAX_ERROR', 'X.js', 'export default {\n  a: [1,\n  b: 2\n}\n\n', /Unexpected token/, 3, 4],
    ['SYNTAX_ERROR', 'X.ts', 'let a: number\nlet b: = 1', /TypeScript/, 2, 8],
    ['EVALUATION_FAILED', 'X.js', `\n\nthrow new Error('boom')`, /boom/, 3, 7],
    ['EVALUATION_FAILED', 'X.ts', `interface A {\n}\nawait 1\nnull.x\nexport {}`, /null/, 4, 6],
    ['EVALUATION_FAILED', 'X.js', `throw 'text'`, /text/],
    ['HANDLER_FAILED', 'X.bad', '', /no good/, 4],
    ['UNKNOWN_EXTENSION', 'X.xyz', '', /"\.xyz".*registerExtension/],
  ])('%s: %s, %s', async (code, filename, content, message, line, column) => {
    const error = await failureOf(setUp(filename, content).loader.load('Main'))
    expect(error).toBeInstanceOf(LoadError)
    expect(error).toMatchObject({
      name: 'LoadError',
      code,
      filename,
      line,
      column,
      chain: ['Main.js', 'Mid.js', filename],
    })
    expect(error.message).toMatch(message)
    expect(error.message).toContain(line ? `${filename}:${line}` : filename)
    expect(error.message).toContain('Named at Mid.js:1:18')
    expect(error.message).toContain(`Main.js -> Mid.js -> ${filename}`)
  })
})

test('the cause is what was thrown', async () => {
  const error = await failureOf(setUp('X.js', `throw new RangeError('x')`).loader.load('Main'))
  expect(error.cause).toBeInstanceOf(RangeError)
})

test.each([() => new Promise(() => {}), stallsMidway])(
  'a stalled request times out, and fails only its dependants',
  async (stall) => {
    const { loader, files } = setUp('X.js', stall, 500)
    files['Other.js'] = 'module.exports = 1'
    const [error, other] = await Promise.all([failureOf(loader.load('Main')), loader.load('Other')])
    expect([error.code, other]).toEqual(['TIMEOUT', 1])
  },
)

test('a passing 5xx or network error is retried, and a 404 is not', async () => {
  const answers = [status(503), () => Promise.reject(new TypeError('offline')), () => new Response('1')]
  expect(await setUp('X.json', () => answers.shift()()).loader.load('Main')).toBe(1)

  const { loader, requests } = setUp('X.json', undefined)
  await failureOf(loader.load('X.json'))
  expect(requests).toEqual(['X.json'])
})

describe('a failure is never cached', () => {
  test.each([[undefined], ['let = ;'], ['throw 1']])('the file is mended after %s', async (content) => {
    const { loader, files } = setUp('X.js', content)
    await failureOf(loader.load('Main'))
    files['X.js'] = 'module.exports = 1'
    expect(await loader.load('Main')).toBe(1)
  })

  test('the file that named it is mended', async () => {
    const { loader, files } = setUp('X.js', undefined)
    await failureOf(loader.load('Main'))
    files['Mid.js'] = 'module.exports = 2'
    expect(await loader.load('Main')).toBe(2)
  })

  test('two files failed, one of them after the load had given up', async () => {
    const late = {}
    late.promise = new Promise((resolve) => (late.resolve = resolve))
    const { loader, files } = setUp('X.js', undefined)
    Object.assign(files, {
      'Main.js': `module.exports = use('./Y') + use('./Mid')`,
      'Y.js': () => late.promise,
    })
    await failureOf(loader.load('Main'))
    late.resolve(new Response('', { status: 404 }))
    await failureOf(loader.load('Y'))
    Object.assign(files, { 'X.js': 'module.exports = 1', 'Y.js': 'module.exports = 2' })
    expect(await loader.load('Main')).toBe(3)
  })

  test('a text that its handler read is mended', async () => {
    const { loader, files } = setUp('X.page', '')
    loader.registerExtension('.page', {
      handle: async (_name, _text, { read }) => JSON.parse(await read('./part.txt')),
    })
    files['part.txt'] = '{'
    await failureOf(loader.load('Main'))
    files['part.txt'] = '1'
    expect(await loader.load('Main')).toBe(1)
  })

  test('a prefetch failed', async () => {
    const { loader, files, requests } = setUp('X.json', undefined)
    loader.prefetch('Main')
    await expect.poll(() => requests).toContain('X.json')
    files['X.json'] = '1'
    expect(await loader.load('Main')).toBe(1)
  })
})

test('loads that share a failed file each get their own chain', async () => {
  const { loader, files } = setUp('X.js', 'throw 1')
  files['Other.js'] = `use('./X')`
  const errors = await Promise.all(['Main', 'Other'].map((path) => failureOf(loader.load(path))))
  expect(errors.map(({ chain }) => chain)).toEqual([
    ['Main.js', 'Mid.js', 'X.js'],
    ['Other.js', 'X.js'],
  ])
})
