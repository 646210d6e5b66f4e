/** The parts of a logical name such as `Blog.Post.show`. */
export interface ControllerName {
  module: string
  /** The file in the module's Controller folder, such as `PostController`. */
  controller: string
  /** The method, such as `showAction`. */
  action: string
}

const LOGICAL_NAME = /^([^.:\\]+)[.:]([^.:\\]+)(?:\.|::?)([^.:/\\]+)$/

/** `name`, ending in `suffix` once. */
export function withSuffix(name: string, suffix: string): string {
  return name.endsWith(suffix) ? name : name + suffix
}

/** Reads `Blog.Post.show`, `Blog.PostController.showAction` and their spellings with colons. */
export function parseControllerName(name: string): ControllerName | undefined {
  const [, module, controller, action] = LOGICAL_NAME.exec(name) ?? []
  if (!module || !controller || !action) return undefined
  return { module, controller: withSuffix(controller, 'Controller'), action: withSuffix(action, 'Action') }
}

/** The class in a controller's file: its value, or the ES export of the file's own name. */
export function classIn(exported: unknown, controller: string): unknown {
  if (typeof exported === 'function') return exported
  return (exported as Record<string, unknown> | undefined)?.[controller.split('/').pop()!] ?? exported ?? {}
}
