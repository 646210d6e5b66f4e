import type { ESTree } from 'vite'
import { nameOf } from '../analysis/syntax.ts'
import type { End, ScriptEditor } from './script-editor.ts'

/** A line that makes new files part of the app. */
export interface Registration {
  /** What to do by hand where `apply` cannot: it follows "add". */
  instruction: string
  /** The script with the line added, or `undefined` if it has no literal that takes it. */
  apply(editor: ScriptEditor): string | undefined
}

function toExportedKey(
  editor: ScriptEditor,
  key: string,
  item: string,
  type: 'ArrayExpression' | 'ObjectExpression',
  end?: End,
): string | undefined {
  const exported = editor.exported()
  if (!exported) return undefined
  const list = editor.property(exported, key)
  if (list)
    return list.type === type
      ? editor.withItem(list as ESTree.ArrayExpression | ESTree.ObjectExpression, item, end)
      : undefined
  // A new key would hide one of the same name that a spread brings.
  if (exported.properties.some((property) => nameOf(property) === undefined)) return undefined
  return editor.withItem(exported, type === 'ArrayExpression' ? `${key}: [${item}]` : `${key}: { ${item} }`)
}

/** An item of `registeredModules` in environment.js. */
export function moduleRegistration(name: string, pathPrefix: string, end: End): Registration {
  const item = `{ name: '${name}', pathPrefix: '${pathPrefix}' }`
  return {
    instruction: `this to registeredModules: ${item}`,
    apply: (editor) => toExportedKey(editor, 'registeredModules', item, 'ArrayExpression', end),
  }
}

/** An item of `handlers` in environment.js. */
export function handlerRegistration(extension: string, path: string): Registration {
  const item = `'${extension}': '${path}'`
  return {
    instruction: `this to handlers: ${item}`,
    apply: (editor) => toExportedKey(editor, 'handlers', item, 'ObjectExpression'),
  }
}

/** An item of `npmPackages` in environment.js. */
export function packageRegistration(name: string): Registration {
  const item = `'${name}'`
  return {
    instruction: `this to npmPackages: ${item}`,
    apply: (editor) => toExportedKey(editor, 'npmPackages', item, 'ArrayExpression'),
  }
}

/** A route in a manifest's `new RouteCollection(prefix, [...])` or `RouteCollection.fromConfig({...})`. */
export function routeRegistration(name: string, path: string, controller: string, end: End): Registration {
  const args = `('${name}', '${path}', '${controller}')`
  return {
    instruction: `this route: new Route${args}`,
    apply(editor) {
      const exported = editor.exported()
      const routes = exported && editor.property(exported, 'routes')
      if (routes?.type === 'CallExpression' && nameOf(routes.callee) === 'fromConfig') {
        const table = editor.follow(routes.arguments[0])
        const item = `'${name}': { path: '${path}', controller: '${controller}' }`
        return table?.type === 'ObjectExpression' ? editor.withItem(table, item, end) : undefined
      }
      const list = routes?.type === 'NewExpression' ? editor.follow(routes.arguments[1]) : undefined
      if (list?.type !== 'ArrayExpression') return undefined
      const sibling = list.elements.find((element) => element?.type === 'NewExpression')
      return editor.withItem(list, `new ${sibling ? editor.sourceOf(sibling.callee) : 'Route'}${args}`, end)
    },
  }
}
