import { mkdir, readdir, readFile, realpath, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { root } from '../../scripts/build/shared.js'

/** The files of made-up packages in `parent`, from `{ name: { path: text } }`. A `package.json` is an object of further keys. */
export function installedFiles(packages, parent = 'node_modules') {
  const files = {}
  for (const [name, { 'package.json': keys, ...own }] of Object.entries(packages)) {
    const manifest = JSON.stringify({ name, version: '1.0.0', license: 'MIT', ...keys })
    for (const [path, text] of Object.entries({ 'package.json': manifest, ...own }))
      files[`${parent}/${name}/${path}`] = text
  }
  return files
}

/** Links some of this checkout's packages into a folder, and writes a package.json that asks for all that is installed there. */
export async function provide(folder, names = []) {
  const modules = join(folder, 'node_modules')
  await mkdir(modules, { recursive: true })
  for (const name of names)
    await symlink(await realpath(join(root, 'node_modules', name)), join(modules, name), 'junction')
  const dependencies = {}
  for (const name of await readdir(modules))
    dependencies[name] = `^${JSON.parse(await readFile(join(modules, name, 'package.json'), 'utf8')).version}`
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
}
