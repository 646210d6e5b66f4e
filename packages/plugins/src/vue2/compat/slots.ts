import {
  cloneVNode,
  Comment,
  Fragment,
  type ComponentInternalInstance,
  type Slot,
  type Slots,
  Text,
  type VNode,
} from 'vue'
import { runsAsVue2 } from './mode.ts'

const FUNCTIONS = Symbol('slot functions')
const SCOPED = Symbol('a scoped slot')

/** Stands for a slot's props. Only a scoped slot reads them, and Vue 2 leaves those out of `$slots`. */
const NO_PROPS = new Proxy(
  {},
  {
    get() {
      throw SCOPED
    },
  },
)

function flatten(nodes: VNode[], path = ''): VNode[] {
  return nodes.flatMap((node, index) => {
    const key = `${path}/${index}`
    if (node.type === Fragment) return flatten(node.children as VNode[], key)
    // Compiled nodes may only be patched against their own kind, and a list that grows shifts them.
    return path && node.key === null ? cloneVNode(node, { key }) : node
  })
}

function isBlank({ type, children }: VNode): boolean {
  return type === Comment || (type === Text && !String(children).trim())
}

/** A slot's nodes, unless it is scoped or shows nothing. */
export function nodesOf(slot: Slot | undefined): VNode[] | undefined {
  try {
    const nodes = flatten(slot?.(NO_PROPS) ?? [])
    return nodes.every(isBlank) ? undefined : nodes
  } catch (error) {
    if (error === SCOPED) return undefined
    throw error
  }
}

/** Vue 2's `$slots`: arrays of nodes in place of functions. */
export function slotArrays(slots: Slots): object {
  return new Proxy(slots, {
    get(_, name) {
      if (name === FUNCTIONS) return slots
      const slot: unknown = Reflect.get(slots, name)
      return Object.hasOwn(slots, name) && typeof slot === 'function' ? nodesOf(slot as Slot) : slot
    },
  })
}

/** The functions again, which a compiled `<slot>` needs. */
export function slotFunctions(slots: Slots): Slots {
  return Reflect.get(slots, FUNCTIONS) ?? slots
}

/** The children of `<keep-alive>`. Vue 2 keeps a component that arrives through a `<slot>` too. */
export function keptChildren(children: VNode[], author: ComponentInternalInstance | null): VNode[] {
  const unwrap = (node: VNode): VNode[] =>
    node.type === Fragment ? (node.children as VNode[]).flatMap(unwrap) : [node]
  if (!runsAsVue2(author) || children[0]?.type !== Fragment) return children
  const shown = children.flatMap(unwrap).filter((node) => !isBlank(node))
  return shown.length === 1 ? shown : children
}
