/** Files that are always needed together. */
export interface PlannedChunk {
  files: string[]
  /** The chunks to request when one of its files is asked for: itself, and all that its files need. */
  batch: PlannedChunk[]
}

/** Which file goes where. */
export interface ChunkPlan {
  /** The files that come with the entry. */
  boot: string[]
  chunks: PlannedChunk[]
  /** The files outside `boot` that are asked for by name, and not as another's dependency. */
  roots: string[]
}

/** The starts and all that they lead to, each once. */
export function reach<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts)
  for (const item of reached) for (const other of next(item)) reached.add(other)
  return reached
}

/**
 * Puts the files that the same roots need into one chunk, so that a page downloads nothing of another's.
 * `graph` has each file's dependencies. `named` are roots even if another file depends on them.
 */
export function planChunks(graph: Map<string, string[]>, first: string[], named: string[]): ChunkPlan {
  const boot = reach(first, (file) => graph.get(file) ?? [])
  const needs = (file: string): string[] => graph.get(file)?.filter((other) => !boot.has(other)) ?? []
  const files = [...graph.keys()].filter((file) => !boot.has(file))
  const needed = new Set(files.flatMap(needs))

  const roots = new Set<string>()
  const neededBy = new Map<string, string>()
  function addRoot(root: string): void {
    if (roots.has(root) || boot.has(root)) return
    roots.add(root)
    for (const file of reach([root], needs)) neededBy.set(file, `${neededBy.get(file) ?? ''},${roots.size}`)
  }
  for (const file of named) addRoot(file)
  for (const file of files) if (!needed.has(file)) addRoot(file)
  // What is left lies in cycles that nothing outside them names.
  for (const file of files) if (!neededBy.has(file)) addRoot(file)

  const chunks = new Map<string, PlannedChunk>()
  const chunkOf = new Map<string, PlannedChunk>()
  for (const [file, users] of neededBy) {
    const chunk = chunks.get(users) ?? { files: [], batch: [] }
    chunk.files.push(file)
    chunks.set(users, chunk)
    chunkOf.set(file, chunk)
  }
  const neighbours = new Map<PlannedChunk, Set<PlannedChunk>>()
  for (const chunk of chunks.values()) {
    neighbours.set(chunk, new Set(chunk.files.flatMap(needs).flatMap((file) => chunkOf.get(file) ?? [])))
  }
  for (const chunk of chunks.values()) chunk.batch = [...reach([chunk], (from) => neighbours.get(from) ?? [])]

  return { boot: [...boot], chunks: [...chunks.values()], roots: [...roots] }
}
