import type { Style } from '@loadway/loader'
import { compileScript, type ScriptResult, writeFactory } from '@loadway/loader/compile/compile-script'
import { scanScript } from '@loadway/loader/compile/scanner'
import type { RenderCode } from './backend.ts'

/** What the first finisher gives a component. */
export interface Finish {
  render: RenderCode | undefined
  /** Options with plain values, such as `__scopeId`. */
  options: Record<string, unknown>
  /** Options as code, in which `component` is the component so far. */
  additions: string[]
}

function exporter({ isModule }: Partial<RenderCode> = {}): string {
  // Only an ES module needs the lexer.
  return isModule ? 'export default' : 'module.exports ='
}

/** The script that gives a component its render function and its generated options. */
export function componentFinisher({ render, options, additions }: Finish): string {
  const entries = [...(render ? ['render'] : []), ...additions, JSON.stringify(options).slice(1, -1)]
  // An object that is already another file's component must stay as it is.
  const target = 'component.__file ? { ...component } : component'
  return `${render?.code ?? ''}
${exporter(render)} (component) => Object.assign(${target}, { ${entries.join(', ')} })`
}

/** The option from which `defineCustomElement` takes the sheets of its shadow root, as code. */
export function stylesOption(sheets: Style[]): string {
  const toCode = (part: string, index: number): string =>
    index % 2 ? `require(${JSON.stringify(part)})` : JSON.stringify(part)
  return `styles: [...(component.styles ?? []), ${sheets.map((sheet) => sheet.map(toCode).join(' + ')).join(', ')}]`
}

/** The script that keeps the custom properties of `v-bind()` up to date. `render` gives their values. */
export function variablesFinisher(render: RenderCode): string {
  const helpers = '{ getCurrentInstance, useCssVars }'
  return `${render.code}
${render.isModule ? `import ${helpers} from "vue"` : `const ${helpers} = use("vue")`}
${exporter(render)} (component) => {
  const { setup } = component
  component.setup = (props, context) => {
    const instance = getCurrentInstance()
    useCssVars((vm) => render.call(vm, vm, [], instance.props, instance.setupState, instance.data, instance.ctx))
    return setup?.(props, context)
  }
  return component
}`
}

/** Compiles a finisher that holds `render`. */
export async function compileFinisher(
  source: string,
  render: RenderCode | undefined,
  typescript: boolean,
): Promise<ScriptResult> {
  if (!render || render.isModule)
    return compileScript(source, { typescript: typescript && render !== undefined })
  const script = { code: writeFactory(source, ['use', 'require', 'module']) }
  // Tokenising generated code would be a third of the compile time, and only `require` can name a file in it.
  return {
    script,
    dependencies: source.includes('require') ? scanScript(source) : [{ request: 'vue' }],
    lazy: [],
  }
}
