import {
  ARRAY_ITERATE_KEY,
  isProxy,
  isRef,
  ITERATE_KEY,
  toRaw,
  track,
  TrackOpTypes,
  trigger,
  TriggerOpTypes,
} from '@vue/reactivity'

// Vue 3 sees only what goes through its proxies. Vue 2 code keeps the objects that it puts into its data, such as a
// store or a model, and changes them directly. These accessors tell Vue 3 of that.

const observed = new WeakSet<object>()

const watchedArray: object = Object.create(Array.prototype)
for (const name of ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse'] as const) {
  function value(this: unknown[], ...given: unknown[]): unknown {
    const result: unknown = Reflect.apply(Array.prototype[name], this, given)
    given.forEach(observe)
    if (!isProxy(this)) trigger(this, TriggerOpTypes.CLEAR)
    return result
  }
  Object.defineProperty(watchedArray, name, { value, configurable: true, writable: true })
}

function isData(value: unknown): value is object {
  const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'
  return isPlain && !(value as { __v_skip?: true }).__v_skip && !isRef(value) && Object.isExtensible(value)
}

/** Makes direct changes to one property of an object count. */
export function observeProperty(target: object, key: string): void {
  const { configurable, writable, value: first } = Object.getOwnPropertyDescriptor(target, key) ?? {}
  if (!configurable || !writable) return
  let value: unknown = observe(first)
  Object.defineProperty(target, key, {
    get() {
      if (isProxy(this)) return value
      track(target, TrackOpTypes.GET, key)
      if (observed.has(value as object))
        track(value as object, TrackOpTypes.ITERATE, Array.isArray(value) ? ARRAY_ITERATE_KEY : ITERATE_KEY)
      return value
    },
    set(next: unknown) {
      if (Object.is(value, next)) return
      value = observe(next)
      if (!isProxy(this)) trigger(target, TriggerOpTypes.SET, key)
    },
  })
}

/** Makes direct changes to a value count, at any depth. What is reactive already stays as it is. */
export function observe<Value>(value: Value): Value {
  if (!isData(value) || toRaw(value) !== value || observed.has(value)) return value
  observed.add(value)
  if (!Array.isArray(value)) for (const key of Object.keys(value)) observeProperty(value, key)
  else if (Object.getPrototypeOf(value) === Array.prototype)
    Object.setPrototypeOf(value, watchedArray).forEach(observe)
  return value
}
