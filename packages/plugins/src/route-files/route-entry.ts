import { Fault, type Position } from '@loadway/loader'
import { positionAt } from '@loadway/loader/position'

/** A route, an alias or an import, in the keys of Symfony's YAML whatever the file's format. */
export interface RouteEntry {
  name: string
  config: unknown
  position: Position
  /** The only environment in which it holds. */
  when?: string
}

/** Reads the entries of a route file, in order. */
export type RouteFileParser = (text: string) => RouteEntry[] | Promise<RouteEntry[]>

/** An entry that finds its line only when an error asks for it, which keeps long files linear. */
export function entryAt(
  text: string,
  offset: number,
  name: string,
  config: unknown,
  when?: string,
): RouteEntry {
  return {
    name,
    config,
    when,
    get position() {
      return positionAt(text, offset)
    },
  }
}

/** The environment that a key such as `when@dev` names. */
export function environmentOf(key: string): string | undefined {
  return /^when@(.+)/.exec(key)?.[1]
}

/** A mistake at an offset into a route file. */
export function faultAt(text: string, offset: number, reason: string): Fault {
  return new Fault('HANDLER_FAILED', reason, positionAt(text, offset))
}

/** Whether a value maps keys to values. */
export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
