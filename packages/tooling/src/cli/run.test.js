import { expect, test } from 'vitest'
import { blogApp, loadway } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { Flags } from './flags.ts'
import { createProgram } from './program.ts'

test.each(createProgram().commands.map(({ name }) => name))('%s has --help', async (name) => {
  expect(await loadway(name, '--help')).toEqual({
    code: 0,
    output: expect.stringContaining(`$ loadway ${name} `),
  })
})

test('alone, it lists the commands', async () => {
  expect(await loadway()).toEqual({ code: 0, output: expect.stringContaining('create <dir>') })
})

test.each([
  [['biuld'], 'There is no command "biuld". Did you mean "build"?'],
  [['--nope'], 'Unknown option `--nope`. Run "loadway --help".'],
  [['check', '--fix'], 'Unknown option `--fix`. Run "loadway check --help".'],
  [['create'], 'missing required args'],
  [['preview', '--port', 'eighty'], '--port takes a number from 0 to 65535, not "eighty".'],
  [['preview', '--port', '70000'], 'not "70000"'],
])('%j fails with its cause', async (args, cause) => {
  const { code, output } = await loadway(...args)
  expect(code).toBe(1)
  expect(output).toContain(cause)
  expect(output).not.toMatch(/^\s+at /m)
})

test.each(['routes', 'check', 'types', 'refresh', 'build', 'dev'])(
  '%s says when there is no app',
  async (name) => {
    const root = await temporaryFolder()
    expect(await loadway(name, '--root', root)).toEqual({
      code: 1,
      output: expect.stringContaining(`no environment.js in ${root}`),
    })
  },
)

test('a broken environment.js is named with its line', async () => {
  const root = await temporaryFolder(blogApp({ 'environment.js': 'module.exports = {\n  a b\n}' }))
  expect(await loadway('routes', '--root', root)).toEqual({
    code: 1,
    output: expect.stringContaining('environment.js:2:5'),
  })
})

test('a value that looks like a number stays as it was typed', () => {
  const { options } = createProgram().parse(['node', 'loadway', 'build', '--out-dir=007'], { run: false })
  expect(new Flags(options, ['build', '--out-dir=007']).text('outDir')).toBe('007')
})

test.each(['check', 'build'])('%s leaves out each path of --exclude', async (name) => {
  const broken = '<script>use("./Gone.vue")</script>'
  const root = await temporaryFolder(
    blogApp({ 'Module/Old/Component/A.vue': broken, 'Module/Older/Component/B.vue': broken }),
  )
  expect(await loadway(name, root, '--exclude', 'Module/Old')).toEqual({
    code: 1,
    output: expect.stringContaining('B.vue'),
  })
  expect((await loadway(name, root, '--exclude', 'Module/Old', '--exclude', 'Module/Older')).code).toBe(0)
})
