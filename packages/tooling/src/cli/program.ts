import { type CAC, cac, type Command } from 'cac'
import { findAppRoot, findBuildRoot, findSiteRoot } from '../project/app-root.ts'
import { packageRoot, readPackageManifest } from '../package-root.ts'
import { Flags, type ParsedOptions } from './flags.ts'

/** How a command ended. `false` is a failure that it has already explained. */
export type Outcome = boolean | void | 'serving'

type Action = (flags: Flags, ...args: string[]) => Promise<Outcome>

function define(command: Command, action: Action): void {
  command.action((...values: unknown[]) => {
    const flags = new Flags(values.pop() as ParsedOptions, command.cli.rawArgs)
    const args = values
      .flat()
      .filter((value) => value !== undefined)
      .map((value) => flags.asTyped(value))
    return action(flags, ...args)
  })
}

function appCommand(program: CAC, usage: string, description: string): Command {
  return program.command(usage, description).option('--root <dir>', "The app's folder (default: this one)")
}

function withExclude(command: Command): Command {
  return command.option(
    '--exclude <path>',
    'A folder or file to leave out, such as Module/Reports; may be repeated',
  )
}

function rootOf(flags: Flags, dir?: string): string {
  return findAppRoot(dir ?? flags.text('root'), '--root')
}

function addScaffolding(program: CAC): void {
  define(
    program
      .command('create <dir>', 'Start an app in a new or empty folder')
      .option('--ts', 'Write it in TypeScript')
      .option('-y, --yes', 'Ask nothing, and take the defaults'),
    async (flags, dir) => {
      const { create } = await import('../create/create.ts')
      await create(dir, { typescript: flags.has('ts'), yes: flags.has('yes') })
    },
  )
  define(
    appCommand(program, 'generate <kind> <name>', 'Add a module, controller, component or handler')
      .option('-m, --module <name>', 'The module of a controller or component')
      .option('--extension <.ext>', 'The file extension of a handler (default: its name)')
      .option('--manual', 'Only write the new files, and print the line that registers them')
      .example('  loadway generate module Blog')
      .example('  loadway generate controller Blog/Post')
      .example('  loadway generate component Blog/PostCard')
      .example('  loadway generate handler csv'),
    async (flags, kind, name) => {
      const { generate } = await import('../generate/generate.ts')
      await generate(rootOf(flags), kind, name, {
        module: flags.text('module'),
        extension: flags.text('extension'),
        manual: flags.has('manual'),
      })
    },
  )
  define(
    appCommand(program, 'refresh [dir]', "Renew the app's copy of Loadway, in loadway/"),
    async (flags, dir) => {
      const { refresh } = await import('../create/browser-folder.ts')
      refresh(rootOf(flags, dir))
    },
  )
}

function addPackages(program: CAC): void {
  define(
    appCommand(
      program,
      'add [...packages]',
      'Install npm packages and bundle them; with none, renew the bundles',
    )
      .example('  loadway add pinia chart.js@4')
      .example('  loadway add'),
    async (flags, ...names) => (await import('../packages/commands.ts')).add(rootOf(flags), names),
  )
  define(
    appCommand(program, 'remove <...packages>', 'Uninstall added packages and take their bundles away'),
    async (flags, ...names) => (await import('../packages/commands.ts')).remove(rootOf(flags), names),
  )
}

function addServing(program: CAC): void {
  const withAddress = (command: Command): Command =>
    command
      .option('--port <port>', 'The port to listen on')
      .option('--host [host]', 'The address to listen on; all, if none is given (default: loopback)')
      .option('--proxy <url>', 'A backend that gets every request that is not for a file of the app')
  const optionsOf = (flags: Flags, root: string) => ({
    root,
    port: flags.port(),
    host: flags.host(),
    proxy: flags.text('proxy'),
    outDir: flags.text('outDir'),
    base: flags.text('base'),
  })

  define(
    withAddress(appCommand(program, 'dev [dir]', 'Serve the app with hot updates')),
    async (flags, dir) => {
      const options = optionsOf(flags, findSiteRoot(dir ?? flags.text('root'), '--root'))
      await (await import('../vite/commands.ts')).dev(options)
      return 'serving'
    },
  )
  define(
    withExclude(appCommand(program, 'build [dir]', 'Build the app for production'))
      .option('--out-dir <dir>', "Where to write, from the app's folder (default: dist)")
      .option('--base <path>', 'The URL that the app is served from (default: any)'),
    async (flags, dir) => {
      const options = optionsOf(flags, findSiteRoot(dir ?? flags.text('root'), '--root'))
      await (await import('../vite/commands.ts')).build({ ...options, exclude: flags.list('exclude') })
    },
  )
  define(
    withAddress(appCommand(program, 'preview [dir]', 'Serve the built app'))
      .option('--out-dir <dir>', "The build, from the app's folder (default: dist)")
      .option('--base <path>', "The path to serve it under (default: the build's)"),
    async (flags, dir) => {
      const options = optionsOf(flags, findBuildRoot(dir ?? flags.text('root'), flags.text('outDir')))
      await (await import('../vite/commands.ts')).preview(options)
      return 'serving'
    },
  )
}

function addInspection(program: CAC): void {
  define(
    appCommand(program, 'routes [name]', 'List the routes in matching order, or describe one').option(
      '--json',
      'Print JSON',
    ),
    async (flags, name) => {
      const { printRoutes } = await import('../routes/print-routes.ts')
      await printRoutes(rootOf(flags), name, { json: flags.has('json') })
    },
  )
  define(
    appCommand(program, 'match <url>', 'Say which route a URL reaches, and why the near misses do not')
      .option('--method <method>', 'The request method (default: GET)')
      .option('--host <host>', "The page's host (default: that of the URL, or localhost)")
      .option('--scheme <scheme>', "The page's scheme (default: that of the URL, or http)")
      .example('  loadway match /blog/hello')
      .example("  loadway match 'https://example.com/app/#/blog/hello' --method POST"),
    async (flags, url) => {
      const { printMatch } = await import('../routes/print-match.ts')
      return printMatch(rootOf(flags), url, {
        method: flags.text('method'),
        host: flags.text('host'),
        scheme: flags.text('scheme'),
      })
    },
  )
  define(
    withExclude(
      appCommand(
        program,
        'check [dir]',
        'Find missing files, unknown actions and broken routes, without a browser',
      ),
    ),
    async (flags, dir) =>
      (await import('../check/print-check.ts')).printCheck(rootOf(flags, dir), flags.list('exclude')),
  )
  define(
    appCommand(program, 'types [dir]', 'Write the declarations of use(), module and the routes'),
    async (flags, dir) => (await import('../types/write-types.ts')).printTypes(rootOf(flags, dir)),
  )
}

/** The commands of `loadway`. Each loads its code when it runs, so that `--help` is quick. */
export function createProgram(): CAC {
  const program = cac('loadway')
  addScaffolding(program)
  addPackages(program)
  addServing(program)
  addInspection(program)
  program.help((sections) => {
    const description = program.matchedCommand?.description
    // The list of commands already says what the parser's closing section repeats.
    const kept = sections.filter(({ title }) => !title?.startsWith('For more info'))
    return description
      ? [{ body: description }, ...kept.slice(1)]
      : [...kept, { body: 'Every command has --help.' }]
  })
  return program.version(readPackageManifest(packageRoot()).version ?? '')
}
