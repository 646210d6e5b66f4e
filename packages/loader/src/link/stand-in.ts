/** An object that can be handed out before its value exists. Reading it before then throws. */
export interface StandIn {
  object: object
  /** Makes the object a copy of the value. */
  fill(value: object): void
}

/** Lets components name each other at the top of their files: Vue reads them only when it renders. */
export function createStandIn(tooEarly: () => never): StandIn {
  const target = {}
  const traps: ProxyHandler<object> = { get: tooEarly, has: tooEarly, ownKeys: tooEarly }
  return {
    object: new Proxy(target, traps),
    fill(value) {
      Object.defineProperties(target, Object.getOwnPropertyDescriptors(value))
      traps.get = traps.has = traps.ownKeys = undefined
    },
  }
}
