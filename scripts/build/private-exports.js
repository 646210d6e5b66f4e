import MagicString from 'magic-string'

// Each copy of the folder has a place of its own.
const SHARED = 'globalThis[Symbol.for(new URL(".", import.meta.url))]'

// What every lazy import goes through, so that it is tried again in browsers that remember a failure.
const IMPORT_MODULE = '__importModule'
const LAZY_IMPORT = /\bimport\(("\.\/[^"]+")\)/g

/**
 * `__import(path)`. It keeps what has arrived, since a native import of that still waits for a task, and compiling
 * asks several times for each file. Vue keeps its one URL, since the packages of the import map must share it.
 */
function importHelper(importModule, first = '') {
  const options = '{ mayCopy: !path.startsWith("./vue") }'
  const load = `${importModule}(new URL(path, import.meta.url).href, ${options})`
  return `async function __import(path) { ${first} return __import[path] ??= await ${load} }`
}

// The public names that chunks need too.
const ALSO_SHARED = [
  'InvalidRouteError',
  'KernelError',
  'LoadError',
  'RequestContext',
  'Route',
  'RouteCollection',
  'notFound',
]

function hideExports(code, program, isPublic) {
  const { specifiers, start, end } = program.body.findLast(({ type }) => type === 'ExportNamedDeclaration')
  const those = (test) => specifiers.filter(({ exported }) => test(exported.name))
  const kept = those(isPublic).map(({ local, exported }) => `${local.name} as ${exported.name}`)
  const shared = those((name) => !isPublic(name) || ALSO_SHARED.includes(name)).map(
    ({ local, exported }) => `${exported.name}: ${local.name}`,
  )
  const [{ local }] = those((name) => name === IMPORT_MODULE)
  const helper = importHelper(local.name, `if (path !== "./vue.js") ${SHARED} ??= { ${shared} };`)
  return new MagicString(code)
    .overwrite(start, end, `${helper} export { ${kept} };`)
    .replaceAll(LAZY_IMPORT, '__import($1)')
    .toString()
}

function importOf(program, entry) {
  return program.body.find(({ type, source }) => type === 'ImportDeclaration' && source.value === entry)
}

function readShared(code, { specifiers, start, end }, isPublic) {
  const missing = specifiers
    .map(({ imported }) => imported.name)
    .find((name) => isPublic(name) && !ALSO_SHARED.includes(name))
  if (missing) throw new Error(`A chunk needs ${missing}. Add it to ALSO_SHARED in private-exports.js.`)
  const pattern = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`)
  return new MagicString(code).remove(start, end).prepend(`const { ${pattern} } = ${SHARED};`).toString()
}

function retryImports(code) {
  const edited = code.replaceAll(LAZY_IMPORT, '__import($1)')
  return edited === code ? code : `${edited}\n${importHelper(`${SHARED}.${IMPORT_MODULE}`)}`
}

/**
 * Lazy chunks share code with the entry, which hands it over as it first loads one. If they imported it, the entry would
 * export more than the public names, and a page that asks for `loadway.js?v=2` would run a second copy of it. A shared
 * chunk would cost every visit a round trip.
 */
export function privateExports(entry, publicNames) {
  const isPublic = (name) => publicNames.includes(name)
  return {
    name: 'loadway:private-exports',
    transform(code, id) {
      if (!this.getModuleInfo(id)?.isEntry) return null
      return `${code}\nexport { importModule as ${IMPORT_MODULE} } from '@loadway/loader/network/import-module'`
    },
    renderChunk(code, { isEntry }) {
      const program = this.parse(code)
      if (isEntry) return hideExports(code, program, isPublic)
      const found = importOf(program, entry)
      return retryImports(found ? readShared(code, found, isPublic) : code)
    },
  }
}
