import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { readPackageManifest } from '../package-root.ts'

const LOCAL = /^(?:file:|link:|portal:|(?=[./]|~\/|[a-z]:[\\/]|[^:]+\.(?:tgz|tar\.gz|tar)$))(.+)$/i
const REMOTE = /^(git(\+\w+)?:|https?:|ssh:|git@|(github|gitlab|bitbucket|gist):|[\w.-]+\/[\w.-]+(#|$))/

function fileSpec(path: string): string {
  return `file:${path.replaceAll('\\', '/')}`
}

/** What npm noted when it installed the package. Unlike package.json, it has the commit of a git source. */
function lockedSpec(project: string, installed: string): string | undefined {
  const lock = join(project, 'node_modules/.package-lock.json')
  if (!existsSync(lock)) return undefined
  const key = relative(project, installed).replaceAll('\\', '/')
  return JSON.parse(readFileSync(lock, 'utf8')).packages?.[key]?.resolved
}

function declaredSpec(project: string, installed: string): string | undefined {
  const { dependencies, devDependencies } = readPackageManifest(project)
  return { ...dependencies, ...devDependencies }[basename(installed)]
}

/** A dependency's source, spelled so that it holds in any project; `undefined` for a version or a lost file. */
function portable(spec: string, project: string): string | undefined {
  const local = spec.startsWith('file://') ? fileURLToPath(spec) : LOCAL.exec(spec)?.[1]
  if (local !== undefined) {
    const path = resolve(project, local.replace(/^~(?=\/)/, homedir()))
    return existsSync(path) ? fileSpec(path) : undefined
  }
  // A token in the URL must not end up in a file that gets committed.
  return REMOTE.test(spec) ? spec.replace(/^((?:git\+)?https?:\/\/)[^/]*@/, '$1') : undefined
}

/**
 * The dependency that installs the package at `installed` again: its checkout, its tarball or its git URL.
 * It is `undefined` where no record is left, as after a global install.
 */
export function installSource(installed: string): string | undefined {
  const segments = installed.split(sep)
  if (!segments.includes('node_modules')) return fileSpec(installed)

  // Each node_modules on the way may be the project's: pnpm nests its store in one, and npx keeps one in its cache.
  const projects = segments.flatMap((name, index) =>
    name === 'node_modules' ? segments.slice(0, index).join(sep) + sep : [],
  )
  for (const project of projects) {
    const declared = declaredSpec(project, installed)
    // A version was fetched by name from a registry, and so was whatever the lock file holds for it.
    if (declared !== undefined && !LOCAL.test(declared) && !REMOTE.test(declared)) continue
    for (const spec of [lockedSpec(project, installed), declared]) {
      const source = spec && portable(spec, project)
      if (source) return source
    }
  }
  return undefined
}
