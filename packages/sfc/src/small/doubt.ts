import { assertValidBody } from '@loadway/loader/link/evaluate'

/** Thrown where the small compiler cannot be sure. The large one then compiles the file, or names its mistake. */
export class Doubt extends Error {}

/** Hands the file over to the large compiler. */
export function handOver(): never {
  throw new Doubt()
}

/** Hands the file over unless the engine takes some statements as strict code. They are not run. */
export function requireValid(code: string): void {
  try {
    assertValidBody(`"use strict";${code}`)
  } catch {
    handOver()
  }
}
