import { resolve } from 'node:path'
import * as vite from 'vite'

/** What `loadway dev`, `build` and `preview` take. */
export interface CommandOptions {
  /** The folder that holds index.html. */
  root: string
  port?: number
  /** The address to listen on; `true` for all. Defaults to loopback. */
  host?: string | boolean
  /** Relative to `root`. Defaults to `dist`. */
  outDir?: string
  /** The URL path that the app is served from. By default a build runs from any. */
  base?: string
  logLevel?: vite.LogLevel
}

/** A server that is listening. It has printed its address. */
export interface RunningServer {
  url: string
  close(): Promise<void>
}

function configOf({
  root,
  port,
  host = '127.0.0.1',
  outDir,
  base,
  logLevel,
}: CommandOptions): vite.InlineConfig {
  return {
    root: resolve(root),
    configFile: false,
    appType: 'mpa',
    base: base ?? './',
    logLevel,
    server: { port, host },
    preview: { port, host },
    build: { outDir },
  }
}

function announce(server: vite.ViteDevServer | vite.PreviewServer): RunningServer {
  server.printUrls()
  const { local = [], network = [] } = server.resolvedUrls ?? {}
  return { url: local[0] ?? network[0] ?? '', close: () => server.close() }
}

/** Serves the app with hot updates. */
export async function dev(options: CommandOptions): Promise<RunningServer> {
  const server = await vite.createServer(configOf(options))
  return announce(await server.listen())
}

/** Builds the app. It rejects with an error whose `message` is all that a user needs to see. */
export async function build(options: CommandOptions): Promise<void> {
  await vite.build(configOf(options))
}

/** Serves the result of `build`. */
export async function preview(options: CommandOptions): Promise<RunningServer> {
  return announce(await vite.preview(configOf(options)))
}
