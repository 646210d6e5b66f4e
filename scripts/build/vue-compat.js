import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'vite'
import { applyCuts } from './cuts.js'
import { hostPageProof } from './host-page.js'
import { alias, baseConfig, root } from './shared.js'

// @vue/compat stops short of Vue 2 in places, and has no hook for any of them. These cuts make it call
// packages/plugins/src/vue2/compat, which tests/browser/vue2-agreement.test.js holds to the real Vue 2.

const require = createRequire(import.meta.url)
const SOURCE = require.resolve('@vue/compat/dist/vue.runtime.esm-bundler.js')

/** The file that dev and builds use as `vue`, and that dist/browser is made from. */
export const COMPAT_FILE = join(root, 'dist/bundled/vue-compat.js')

const body = (name) => new RegExp(`^(function ${name}\\(.*\\) \\{)$[^]*?^\\}$`, 'm')
const start = (name) => new RegExp(`^function ${name}\\(.*\\) \\{$`, 'm')

/** Its own copy of the reactivity goes, so that state which was made before the page chose its Vue stays reactive. */
function importReactivity(copy) {
  const names = Object.keys(require('@vue/reactivity')).map(
    (name) =>
      `${name} as ${new RegExp(`^(?:function|const|class) (${name}\\$\\d)\\b`, 'm').exec(copy)?.[1] ?? name}`,
  )
  return `import { ${names} } from '@vue/reactivity';\n`
}

const CUTS = [
  [/^function warn\$2\([^]*?(?=^const stack = \[\];)/m, importReactivity],
  // The key asks for Vue 2's behaviour, so its use is nothing to warn of.
  [body('warnDeprecation'), '$1}'],

  [body('convertLegacyVModelProps'), '$1 hooks.convertProps(vnode) }'],
  [body('getCompatListeners'), '$1 return hooks.listenersOf(instance) }'],
  ['const res = comp(resolve, reject);', 'const res = hooks.callFactory(comp, resolve, reject);'],
  [
    'comp.options.__file = comp.__file;',
    '$& if (comp.methods) comp.options.methods = extend(comp.methods, comp.options.methods);',
  ],

  // Slots are arrays, and their content takes the scoped styles of the component that shows it.
  [start('renderSlot'), '$& slots = hooks.slotFunctions(slots);'],
  [
    'if (!noSlotted && rendered.scopeId) {',
    'if (rendered.scopeId && hooks.runsAsVue2(currentRenderingInstance)) rendered.slotScopeIds = [rendered.scopeId, rendered.scopeId + "-s"]; else $&',
  ],
  [
    'const children = slots.default();',
    'const children = hooks.keptChildren(slots.default(), instance.vnode.ctx);',
  ],
  ['children: instance.vnode.children || [],', 'get children() { return hooks.nodesOf(ctx.slots.default) },'],
  ['data: instance.vnode.props || {},', 'data: hooks.dataOf(instance),'],
  ['new Proxy(ctx.slots, legacySlotProxyHandlers)', 'hooks.slotArrays(ctx.slots)'],
  ['Func.inheritAttrs = false;', '$& Func.__vue2 = true; Func.model = comp.model;'],

  [
    /(?<=^function createWatcher\(.*\n.*\n.*\n) {2}\{\n[^]*?^ {2}\}\n/m,
    'const watch = hooks.watchFor(currentInstance);\n',
  ],
  [
    'doWatch(getter, cb.bind(publicThis), options)',
    'hooks.watchFor(this)(getter, cb.bind(publicThis), options)',
  ],

  // Options that `beforeCreate` changes count, and only Vue 2's components merge their data in depth.
  [/(?<=^ {4}filters\n {2}\} = )options;/m, 'instance.resolvedOptions || options;'],
  ['isCompatEnabled("OPTIONS_DATA_MERGE", null)', 'isCompatEnabled("OPTIONS_DATA_MERGE", this && this.$$)'],
  [
    'instance.data = reactive(data);',
    'instance.data = reactive(hooks.runsAsVue2(instance) ? hooks.observe(data) : data);',
  ],
  // Vue 2 lets a component assign to its prop.
  [
    /\} else if \(hasOwn\(instance\.props, key\)\) \{/,
    '$& if (hooks.runsAsVue2(instance)) return Reflect.set(instance.props, key, value);',
  ],

  [
    /hook = mapCompatDirectiveHook\(name, binding\.dir, instance\);/,
    '$& if (hook) hook = [].concat(hook).map((old) => (el) => old(el, ...hooks.oldArguments(binding, vnode), prevVNode));',
  ],
  [/mounted: dir,\s+updated: dir/, '...hooks.hooksOf(dir)'],
  // Only `.number` makes a number.
  ['number || vnode.props && vnode.props.type === "number"', '$& && !hooks.runsAsVue2(vnode.ctx)'],
  [/(?<=const elValue = \(number \|\| el\.type === "number")/, ' && !hooks.runsAsVue2(vnode.ctx)'],
  // A transition that is the root of a component plays as that component leaves.
  [start('useTransitionState'), '$& const author = getCurrentInstance()?.vnode.ctx?.vnode.ctx;'],
  ['state.isUnmounting = true;', 'state.isUnmounting = !hooks.runsAsVue2(author);'],
  // What `false` does to an attribute depends on whose template holds it, and not on whose slot shows it.
  [/^ {4}el = vnode\.el = hostCreateElement\([^;]*;/m, '$& authors.set(el, vnode.ctx);'],
  [start('patchAttr'), '$& instance = authors.get(el) || instance;'],
  // An option whose value is null would submit its text.
  [
    'instance = authors.get(el) || instance;',
    '$& if (key === "value" && el.tagName === "OPTION" && hooks.runsAsVue2(instance)) value ??= "";',
  ],
  [start('patchDOMProp'), '$& parentComponent = authors.get(el) || parentComponent;'],

  // `new Vue()` knows what the app knows, and takes the place of its element.
  ['const vm = app._createRoot(options);', 'hooks.joinHost(app); $&'],
  [/(?<=^ {2}return \{\n {4}render,\n)(?= {4}hydrate,)/m, 'internals,'],
  [
    /container\.textContent = "";\n\s+render\(vnode, container, namespace\);/,
    'if (selectorOrEl && container.parentNode) mountInPlace(vnode, container, namespace); else { $& }',
  ],
]

const ADDITIONS = `
import * as hooks from '@loadway/plugins/vue2/compat/hooks';
const authors = new WeakMap();
function mountInPlace(vnode, element, namespace) {
  ensureRenderer().internals.p(null, vnode, element.parentNode, element, null, null, namespace);
  element.parentNode.removeChild(element);
  flushPreFlushCbs();
  flushPostFlushCbs();
}
function tearDown(vnode) {
  ensureRenderer().internals.um(vnode, vnode.component.parent, null, false);
  flushPostFlushCbs();
}
const laidOpen = { properties: publicPropertiesMap, tearDown };
export { laidOpen as internals };`

/** dist/bundled/vue-compat.js. It ships inside the package, since the peer range of @vue/compat admits one Vue only. */
export function buildVueCompat() {
  const mend = {
    name: 'loadway:mend-compat',
    transform: (code, id) => (id === SOURCE ? applyCuts(code, CUTS, id) + ADDITIONS : null),
  }
  return build({
    ...baseConfig,
    plugins: [mend, hostPageProof()],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    resolve: { alias: [{ find: /^(vue|@vue\/compat)$/, replacement: SOURCE }, ...alias] },
    build: {
      outDir: 'dist/bundled',
      emptyOutDir: false,
      target: 'es2022',
      minify: false,
      lib: { formats: ['es'], entry: { 'vue-compat': 'scripts/build/vue-compat-entry.js' } },
      rolldownOptions: { external: ['@vue/reactivity'], output: { entryFileNames: '[name].js' } },
    },
  })
}
