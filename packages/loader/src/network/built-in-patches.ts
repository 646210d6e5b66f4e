import { hash } from '../hash.ts'

// A bound function and a proxy also say "native code", but not under their own name.
const NATIVE = /^function ?(.*)\(\) \{\s*\[native code\]\s*\}\s*$/
const CLASSES = [Object, Array, String, Number, RegExp, Function, Map, Set, Promise]

/** Spares each compile the text of some 300 functions. */
const natives = new WeakSet<object>()

/**
 * A fingerprint of the built-in functions that the page has added or replaced; empty if there are none. A compiler
 * that runs among them may go wrong, so its output must not outlast them.
 */
export function builtInPatches(): string {
  let patches = ''
  const inspect = (owner: object): void => {
    for (const key of Reflect.ownKeys(owner)) {
      const value: unknown = Object.getOwnPropertyDescriptor(owner, key)!.value
      if (typeof value !== 'function' || natives.has(value)) continue
      const text = Function.prototype.toString.call(value)
      if (NATIVE.exec(text)?.[1] === value.name) natives.add(value)
      else patches += String(key) + text
    }
  }
  inspect(JSON)
  for (const owner of CLASSES) {
    inspect(owner)
    inspect(owner.prototype as object)
  }
  return patches && hash(patches)
}
