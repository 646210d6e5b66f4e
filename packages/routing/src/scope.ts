import type { ConditionCompiler, Localized, Requirements, RouteOptions, RouteParams } from './types.ts'

/** What a collection sets for its whole subtree. */
export interface Scope extends RouteOptions {
  prefix?: Localized
  namePrefix?: string
  defaults?: RouteParams
  requirements?: Requirements
  metadata?: RouteParams
  /** Makes the subtree's `/` route `/prefix`, not `/prefix/`. */
  bareRoot?: boolean
  /** The language of the subtree's conditions, where a route file has loaded it. */
  compileCondition?: ConditionCompiler
}
