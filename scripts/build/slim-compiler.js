import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { applyCuts } from './cuts.js'
import { SMALL_CORE_CUTS } from './small-compiler-cuts.js'

// The browser build of @vue/compiler-sfc is one file of 250 kB gzipped, most of which Loadway never calls. This
// plugin builds from its Node files instead, as ES modules that can be shaken: one for scripts and templates, and
// one for styles. A cut that no longer matches fails the build, so an update of Vue cannot slip past it.

// What follows the slash names the chunk.
const PREFIX = '\0slim/compiler-'

const SFC_CUTS = [
  [/^var (\w+)__namespace = .*\((?:CompilerSSR|process\$1)\);$/gm, 'var $1__namespace = {};'],
  // The page has the small compiler's parser already.
  [
    /^var CompilerDOM__namespace = .*$/m,
    'import { parse as parseMarkup } from "@vue/compiler-dom";\n' +
      'var CompilerDOM__namespace = { parse: parseMarkup, compile: CompilerDOM.compile };',
  ],
  // Preprocessors are handlers, and CSS modules and asset URLs are Loadway's own.
  [/^var (consolidate|postcssModules|merge) = .*$/gm, 'var $1 = {};'],
  [/^const processors = \{[^}]*\};/m, 'const processors = {};'],
  [/^ {2}if \(shared\.isObject\(transformAssetUrls\)\) \{[^]*?^ {2}\}\n/m, ''],
  // Only a tsconfig.json needs the glob matcher.
  [/^const balanced = [^]*?^minimatch\.unescape = unescape;$/m, ''],
  [/^function resolveWithTS\([^]*?^\}$/m, 'function resolveWithTS() {}'],
  // A page compiles too few files for its caches to need a limit.
  [/^const perf = [^]*?^function createCache\([^]*?^\}$/m, 'const createCache = () => new Map();'],
  [/^function generateSourceMap\([^]*?^\}$/m, 'function generateSourceMap() {}'],
  [/^function (mergeSourceMaps|mapLines)\([^]*?^\}$/gm, 'function $1(map) { return map }'],
]

// Vue's own support for Vue 2 syntax is never switched on.
const COMPAT_CUTS = [
  [/^ +\.\.\.\[transformFilter\] ,$/m, ''],
  [/(?:is|check)CompatEnabled\(\s*"COMPILER_\w+",[^()]*\)/g, 'false'],
]

// As private methods, the tokeniser's many long names can be minified.
const TOKENIZER_CUT = [
  /(?<=this\.|^ {2})(?:state[A-Z]|handle[A-Z]|fastForwardTo|startSpecial)\w*(?=\()/gm,
  '#$&',
]

/** By module: its file, and what to cut. */
const MODULES = {
  script: { file: '@vue/compiler-sfc/dist/compiler-sfc.cjs.js', cuts: SFC_CUTS },
  style: { file: '@vue/compiler-sfc/dist/compiler-sfc.cjs.js', cuts: SFC_CUTS },
  dom: {
    file: '@vue/compiler-dom/dist/compiler-dom.cjs.prod.js',
    cuts: [
      [/^Object\.keys\(compilerCore\)\.forEach[^]*/m, 'export * from "@vue/compiler-core";'],
      ['transformHoist: stringifyStatic', 'transformHoist: null'],
    ],
  },
  core: {
    file: '@vue/compiler-core/dist/compiler-core.cjs.prod.js',
    cuts: [
      ...COMPAT_CUTS,
      // It is always given a tree.
      ['shared.isString(source) ? baseParse(source, resolvedOptions) : source', 'source'],
      ['const tokenizer = new Tokenizer(', 'const tokenizer = /*@__PURE__*/ new Tokenizer('],
    ],
  },
  babel: {
    file: '@babel/parser/lib/index.js',
    cuts: [
      [/^const mixinPlugins = \{[^}]*\};/m, 'const mixinPlugins = { typescript };'],
      [/^const (FlowErrors|JsxErrors|PlaceholderErrors) = ParseErrorEnum`\w+`\(\{[^]*?^\}\);$/gm, ''],
    ],
  },
}

MODULES['small-dom'] = MODULES.dom
MODULES['small-core'] = { ...MODULES.core, cuts: [...MODULES.core.cuts, ...SMALL_CORE_CUTS] }

/** Of Vue's browser build only the parser is used. */
const PARSER_CUTS = [
  TOKENIZER_CUT,
  [/(?<== )(?=createStructuralDirectiveTransform\(|new RegExp\(\n)/g, '/*@__PURE__*/ '],
]

const SLIM = { '@vue/compiler-dom': 'dom', '@vue/compiler-core': 'core', '@babel/parser': 'babel' }

const UNUSED = ['source-map-js', 'url', 'fs', 'process', '@vue/compiler-ssr', 'entities/decode']

const STAND_INS = {
  util: 'const utilStandIn = { deprecate: (method) => method };',
  path: `import { dirname, normalisePath } from "@loadway/loader/paths";
const pathStandIn = {
  dirname,
  normalize: normalisePath,
  join: (...parts) => normalisePath(parts.filter(Boolean).join("/")),
  extname: (file) => /\\.[^./]*$/.exec(file)?.[0] ?? "",
};`,
}

function slimId(name, importer) {
  return PREFIX + (importer.startsWith('small-') ? 'small-' : '') + SLIM[name]
}

function importFor(local, name, module) {
  const isForOther = module === 'style' ? name in SLIM || name === 'magic-string' : name === 'postcss'
  if (isForOther || UNUSED.includes(name)) return `var ${local} = {};`
  if (name in STAND_INS) return `${STAND_INS[name]}\nvar ${local} = ${name}StandIn;`
  if (name in SLIM) return `import * as ${local} from ${JSON.stringify(slimId(name, module))};`
  const whole = name === 'postcss' || name === 'magic-string'
  return `import ${whole ? '' : '* as '}${local} from "${name}";`
}

function toModule(module, file) {
  return applyCuts(readFileSync(file, 'utf8'), MODULES[module].cuts, file)
    .replace(/^Object\.defineProperty\(exports, '__esModule'[^;]*;/m, '')
    .replace(/^var (\S+) = require\('(.+)'\);$/gm, (_, local, name) => importFor(local, name, module))
    .replace(/^exports\.(\w+) = (.+);$/gm, 'const export_$1 = $2; export { export_$1 as $1 };')
    .replace(
      'export * from "@vue/compiler-core"',
      `export * from ${JSON.stringify(slimId('@vue/compiler-core', module))}`,
    )
}

/** A Vite plugin that swaps @vue/compiler-sfc for the parts of it that Loadway runs in a browser. */
export function slimCompiler() {
  const sfc = createRequire(import.meta.url).resolve(MODULES.script.file)
  // Vue takes any version of Babel's parser in a range, and the cuts fit the one that the root pins.
  const fileOf = (module) =>
    createRequire(module === 'babel' ? import.meta.url : sfc).resolve(MODULES[module].file)
  return {
    name: 'slim-compiler',
    enforce: 'pre',
    resolveId: {
      filter: {
        id: /slim\/compiler-|^@vue\/(?:compiler-sfc|compiler-dom|shared)$|^(?:estree-walker|magic-string|postcss)$/,
      },
      handler(id, importer = '') {
        if (id.startsWith(PREFIX)) return id
        if (id === '@vue/compiler-dom')
          return importer.endsWith('small/render.ts') ? `${PREFIX}small-dom` : null
        if (id === '@vue/compiler-sfc')
          return PREFIX + (importer.endsWith('scope-css.ts') ? 'style' : 'script')
        return importer.startsWith(PREFIX) ? this.resolve(id, fileOf(importer.slice(PREFIX.length))) : null
      },
    },
    transform: {
      filter: { id: /compiler-core\.esm-bundler\.js$/ },
      handler: (code, id) => applyCuts(code, [...COMPAT_CUTS, ...PARSER_CUTS], id),
    },
    load: {
      filter: { id: /slim\/compiler-/ },
      handler(id) {
        const module = id.slice(PREFIX.length)
        return { code: toModule(module, fileOf(module)), moduleSideEffects: false }
      },
    },
  }
}
