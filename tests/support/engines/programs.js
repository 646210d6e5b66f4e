import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((file) => existsSync(file))
}

/** Whether Debian's packages can be installed without asking anybody. */
export function canInstall() {
  return process.getuid?.() === 0 && existsSync('/etc/debian_version')
}

/** Installs Debian's packages. */
export function install(packages) {
  console.log(`Installing Debian's ${packages.join(', ')}.`)
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  execFileSync('apt-get', ['update', '-qq'], options)
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options)
}

/** The path of a program, which is installed from these Debian packages if it is missing. */
export function ensureProgram(names, packages) {
  if (!findProgram(...names) && canInstall()) install(packages)
  const found = findProgram(...names)
  if (!found) throw new Error(`${names[0]} is not on PATH. On Debian: apt-get install ${packages.join(' ')}`)
  return found
}
