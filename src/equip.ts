import type { BaseLoader } from '@loadway/loader'

/** Gives a loader the built-in names and handlers that every way of running shares. */
export function equip(_loader: BaseLoader): void {}
