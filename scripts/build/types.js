import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { root } from './shared.js'

const folder = join(root, 'dist/types')

function publishedSpecifier(file, specifier) {
  const [, name, module = 'index'] = /^@loadway\/(\w+)(?:\/(.+))?$/.exec(specifier) ?? []
  if (!name) return specifier.replace(/\.ts$/, '.js')
  const path = relative(dirname(file), join(folder, 'packages', name, 'src', `${module}.js`))
  return `./${path.replaceAll('\\', '/')}`
}

/** dist/types: declarations, with the workspace's aliases turned into relative paths. */
export function buildTypes() {
  execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--noCheck'], {
    cwd: root,
    stdio: 'inherit',
  })
  for (const name of readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.d.ts'))) {
    const file = join(folder, name)
    const text = readFileSync(file, 'utf8').replace(
      /(?<=(?:from |import |import\()['"])(?:@loadway|\.\.?)\/[^'"]+/g,
      (specifier) => publishedSpecifier(file, specifier),
    )
    writeFileSync(file, text)
  }
}
