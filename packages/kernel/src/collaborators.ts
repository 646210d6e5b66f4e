/** What the Kernel asks of a loader. */
export interface BaseLoader {
  load<T>(path: string): Promise<T>
  bulkLoad(paths: string[]): Promise<unknown[]>
  prefetch(path: string): void
}

/** What the Kernel asks of a router. */
export type Router = object

/** A module's routes. */
export type RouteCollection = object
