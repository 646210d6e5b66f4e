import type { CompiledFile, CompileHost } from '@loadway/loader'
import { compileScript } from '@loadway/loader/compile/compile-script'
import { mergeDependencies, scanScript } from '@loadway/loader/compile/scanner'
import type { Component, ComponentCode } from './backend.ts'
import { readBlocks, type Block, type Blocks } from './blocks.ts'
import { compileStyles, type ComponentStyles } from './compile-styles.ts'
import { compileFinisher, componentFinisher, stylesOption, variablesFinisher } from './finishers.ts'
import { isCustomElement, padded, type Job } from './job.ts'
import { plainScript, prepareScripts } from './scripts.ts'
import { shortHash } from './short-hash.ts'
import { compileSmall } from './small/compile-small.ts'
import { prepareTemplate, type ComponentTemplate } from './template/prepare-template.ts'
import { variablesTemplate } from './template/variables-template.ts'

/** How to compile a .vue file. */
export interface VueOptions {
  /** `auto` takes the small compiler where it can. `large` always gives strict code, as a build needs it. */
  compiler?: 'auto' | 'large'
  /** Adds `__hmrId`, and keeps all that the template and the styles decide out of the first script. */
  hot?: boolean
}

interface Prepared extends Component {
  template: ComponentTemplate | undefined
}

/** The compile step of `.vue` files. */
export async function compileVue(
  filename: string,
  text: string,
  host: CompileHost,
  { compiler = 'auto', hot = false }: VueOptions = {},
): Promise<CompiledFile> {
  const job: Job = { filename, host, large: compiler === 'large' || hot, warnings: [] }
  const blocks = await readBlocks(job, text)
  job.dialect = blocks.dialect
  const [scripts, styles, template] = await Promise.all([
    prepareScripts(job, blocks),
    compileStyles(job, blocks.styles, `data-v-${shortHash(filename)}`),
    templateOf(job, blocks),
  ])
  const { scopeId, slotted } = styles
  const component = {
    ...scripts,
    job,
    hot,
    scopeId,
    slotted,
    template,
    variables: variablesTemplate(styles.variables),
  }

  const small = !job.large && !(scripts.setup && scripts.script)
  const code =
    (small && (await compileSmall(component))) ||
    (await takeLarge(component, styles, small ? text : undefined))
  return link(component, code, styles)
}

async function templateOf(job: Job, blocks: Blocks): Promise<ComponentTemplate | undefined> {
  return blocks.template && prepareTemplate(job, blocks.template, blocks)
}

/** A try of the small compiler uses the trees up. After one, `text` is parsed again. */
async function takeLarge(
  component: Component,
  styles: ComponentStyles,
  text?: string,
): Promise<ComponentCode> {
  const { compileLarge } = await import('./large/compile-large.ts')
  if (text === undefined) return compileLarge(component)
  const quiet = { ...component.job, warnings: [] }
  const template = await templateOf(quiet, await readBlocks(quiet, text))
  return compileLarge({ ...component, template, variables: variablesTemplate(styles.variables) })
}

async function link(
  component: Prepared,
  code: ComponentCode,
  styles: ComponentStyles,
): Promise<CompiledFile> {
  const { job, script, setup, template, typescript } = component
  const isElement = isCustomElement(job)
  const finisher = componentFinisher({
    render: code.render,
    options: generatedOptions(component, styles),
    additions: [...(template?.additions ?? []), ...(isElement ? [stylesOption(styles.sheets)] : [])],
  })
  const results = await Promise.all([
    compileScript(code.setup ?? plainScript(script), { typescript: typescript && !code.isStripped }),
    compileFinisher(finisher, code.render, typescript),
    ...(code.variables
      ? [compileFinisher(variablesFinisher(code.variables), code.variables, typescript)]
      : []),
  ])
  // Only a script that is compiled as it stands has its requests where the author put them.
  const written =
    setup && [script, setup].flatMap((block?: Block) => (block ? scanScript(padded(block)) : []))
  const dependencies = results.flatMap((result, index) =>
    result.dependencies.map((dependency) => {
      if (index === 0 && !written) return dependency
      const { line, column } = written?.find(({ request }) => request === dependency.request) ?? {}
      return { ...dependency, line, column }
    }),
  )
  const assets = template?.assets ?? []
  return {
    scripts: results.map((result) => result.script),
    dependencies: mergeDependencies([...assets, ...dependencies]),
    lazy: [...new Set(results.flatMap(({ lazy }) => lazy))],
    styles: isElement ? [] : styles.sheets,
    warnings: job.warnings.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    standIn: true,
  }
}

function generatedOptions({ job, setup, hot }: Component, styles: ComponentStyles): Record<string, unknown> {
  return {
    __file: job.filename,
    __name: setup && /([^/]+)\.\w+$/.exec(job.filename)?.[1],
    __hmrId: hot ? shortHash(job.filename) : undefined,
    __vue2: job.dialect === 'vue2' || undefined,
    __scopeId: styles.scopeId,
    __cssModules: Object.keys(styles.modules).length > 0 ? styles.modules : undefined,
  }
}
