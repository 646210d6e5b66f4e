import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Agent, detect, getUserAgent, resolveCommand } from 'package-manager-detector'
import { x } from 'tinyexec'

/** The package manager of a project: the one that its files show, else the one that runs this command, else npm. */
export class PackageManager {
  /** It has been started, and may have changed node_modules. */
  hasRun = false
  readonly #project: string
  #agent: Agent | undefined

  constructor(project: string) {
    this.#project = project
  }

  async run(
    action: 'add' | 'uninstall' | 'install',
    specs: string[] = [],
    { quiet = false } = {},
  ): Promise<void> {
    const cwd = this.#project
    const strategies = ['lockfile', 'packageManager-field', 'devEngines-field', 'install-metadata'] as const
    this.#agent ??= (await detect({ cwd, strategies: [...strategies] }))?.agent ?? getUserAgent() ?? 'npm'
    const { command, args } = resolveCommand(this.#agent, action, specs)!
    const line = [command, ...args].join(' ')
    if (!existsSync(join(cwd, 'package.json')))
      writeFileSync(join(cwd, 'package.json'), '{\n  "private": true\n}\n')
    if (!quiet) console.log(`Running ${line}`)

    this.hasRun = true
    const { exitCode, stdout, stderr } = await Promise.resolve(
      x(command, args, { nodeOptions: { cwd, stdio: ['ignore', 'pipe', 'pipe'] } }),
    ).catch((cause: Error) => {
      throw new Error(
        `"${line}" did not start (${cause.message}). Install ${command}, which this project uses.`,
        { cause },
      )
    })
    if (exitCode !== 0) throw new Error(`"${line}" failed:\n${(stdout + stderr).trim()}`)
  }
}
