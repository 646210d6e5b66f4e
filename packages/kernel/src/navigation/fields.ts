/** A parsed query string or form: `tags[]=a` gives a list and `filter[by]=b` an object. */
export interface Fields<Value = string> {
  [name: string]: Value | Fields<Value> | (Value | Fields<Value>)[] | undefined
}

type Tree<Value> = Map<string, Tree<Value> | Value[]>

// Deeper nesting than this stays part of the name, so that no URL can exhaust the stack.
const NESTED_NAME = /^[^[]+(\[[^[\]]*\]){1,32}$/

function insert<Value>(tree: Tree<Value>, [name = '', ...rest]: string[], value: Value): void {
  const child = tree.get(name)
  if (rest.length === 0) {
    if (Array.isArray(child)) child.push(value)
    else tree.set(name, [value])
    return
  }
  const branch: Tree<Value> = child instanceof Map ? child : new Map()
  tree.set(name, branch)
  if (!rest[0]) {
    let index = branch.size
    while (branch.has(String(index))) index++
    rest[0] = String(index)
  }
  insert(branch, rest, value)
}

function toObject<Value>(tree: Tree<Value>): Fields<Value> {
  // With no prototype, `query.constructor` is absent unless the URL has it.
  const fields = Object.create(null)
  for (const [name, child] of tree) {
    if (child instanceof Map) {
      const isList = [...child.keys()].every((key, index) => key === String(index))
      fields[name] = isList ? Object.values(toObject(child)) : toObject(child)
    } else {
      fields[name] = child.length > 1 ? child : child[0]
    }
  }
  return fields
}

/** Reads the pairs of a query or form. A repeated name gives a list; brackets nest as in PHP. */
export function parseFields<Value>(pairs: Iterable<[string, Value]>): Fields<Value> {
  const tree: Tree<Value> = new Map()
  for (const [name, value] of pairs) {
    const path = NESTED_NAME.test(name)
      ? name.split('[').map((key, depth) => (depth ? key.slice(0, -1) : key))
      : [name]
    // Harmless here, but not once an app merges the result into an object of its own.
    if (!path.includes('__proto__')) insert(tree, path, value)
  }
  return toObject(tree)
}

/** Reads a query string, in which `+` is a space. */
export function parseQuery(query: string): Fields {
  return parseFields(new URLSearchParams(query))
}
