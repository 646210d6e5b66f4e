/** Whether the engine takes some statements as strict code. They are not run. */
export function parses(code: string): boolean {
  try {
    new Function(`"use strict";${code}`)
    return true
  } catch {
    return false
  }
}
