import type { CompiledScript, Compiler, Dependency, ScriptLinks } from './compiled-file.ts'
import { BODY_END, BODY_START } from './body-markers.ts'
import type { Rewritten } from './es-module.ts'
import { mergeDependencies, scanCalls } from './scanner.ts'
import { isProperty, type Token, tokenize } from './tokens.ts'

/** How to read a script. */
export interface ScriptOptions {
  typescript?: boolean
}

/** A compiled script and what it asks for. */
export interface ScriptResult {
  script: CompiledScript
  dependencies: Dependency[]
  lazy: string[]
}

function hasModuleSyntax(tokens: Token[]): boolean {
  return tokens.some(
    ({ value }, index) => /^(?:import|export|await)$/.test(value) && !isProperty(tokens, index),
  )
}

function isUmd(tokens: Token[]): boolean {
  return tokens.some(
    ({ value }, index) => value === 'typeof' && /^(?:module|exports)$/.test(tokens[index + 1]?.value ?? ''),
  )
}

/** The names of the script's scope that it mentions and does not import. */
function scopeNames(tokens: Token[], { bindings = [], exports }: ScriptLinks): string[] {
  const words = new Set(tokens.map(({ value }) => value))
  const offered = ['use', 'require', '__filename', '__dirname']
  if (!exports) offered.push('module', 'exports')
  // The scope has no `define`. Hiding the page's keeps a UMD file from registering with an AMD loader.
  if (words.has('amd')) offered.push('define')
  return offered.filter((name) => words.has(name) && !bindings.some(([local]) => local === name))
}

/**
 * The factory around a body that takes `names` from its scope. The body has a function of its own, so that it may
 * declare them again; the brackets have the engine compile that at once, and not first skim it.
 */
export function writeFactory(body: string, names: string[], header = '', async = false): string {
  return (
    `function(__loadway){${names.length > 0 ? `const{${names}}=__loadway;` : ''}` +
    `return(${async ? 'async ' : ''}function*(){${header}if(__loadway.pause)${BODY_START}${body}${BODY_END}`
  )
}

/** Starts the download of what `compileScript` is likely to need for a text. It is that which reports a failure. */
export function preloadScriptTools(text: string, { typescript }: ScriptOptions): void {
  if (typescript) import('./strip-types.ts').catch(() => {})
  if (/^[ \t]*(?:import|export)\b/m.test(text)) import('./es-module.ts').catch(() => {})
}

/** Turns a script or an ES module into a factory for the linker. Every line keeps its number. */
export async function compileScript(source: string, options: ScriptOptions = {}): Promise<ScriptResult> {
  let text = source.replace(/^#!/, '//')
  if (options.typescript) text = (await import('./strip-types.ts')).stripTypes(text)
  const tokens = tokenize(text)
  const { body, header, links, dependencies, lazy }: Rewritten = hasModuleSyntax(tokens)
    ? await (await import('./es-module.ts')).rewriteModule(text, tokens)
    : { body: text, header: '', links: {}, dependencies: [], lazy: [] }
  const code = writeFactory(body, scopeNames(tokens, links), `"use strict";${header}`, links.async)
  return {
    script: { ...links, ...(!links.bindings && !links.async && isUmd(tokens) && { umd: true }), code },
    dependencies: mergeDependencies([...dependencies, ...scanCalls(tokens)]),
    lazy,
  }
}

/** The compile step of `.js`, `.mjs` and `.ts` files. */
export const compileClassFile: Compiler = async (filename, text) => {
  const { script, ...needs } = await compileScript(text, { typescript: /\.m?ts$/i.test(filename) })
  const warnings = text.trim()
    ? []
    : [{ message: 'The file is empty, so its value is {}. Check that it was saved whole.' }]
  return { scripts: [script], warnings, ...needs }
}
