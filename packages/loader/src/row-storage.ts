const DATABASE = 'loadway'
const STORE = 'files'
// A blocked database never answers, and the app must not wait for it.
const PATIENCE = 1000

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** Rows in IndexedDB under one key prefix: read at once, written in batches. No failure of it ever shows. */
export class RowStorage<Row extends { key: string }> {
  readonly #writes = new Map<string, Row | undefined>()
  #database: Promise<IDBDatabase | undefined> | undefined

  /** The rows whose keys start with a prefix; none when storage is blocked, broken or slow. */
  read(prefix: string): Promise<Row[]> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE, [])
      void this.#open()
        .then((database) => {
          const store = database!.transaction(STORE).objectStore(STORE)
          return resultOf(store.getAll(IDBKeyRange.bound(prefix, `${prefix}\uffff`)) as IDBRequest<Row[]>)
        })
        .then(resolve, () => resolve([]))
        .then(() => clearTimeout(timer))
    })
  }

  /** Stores a row soon, or without one deletes the key. */
  write(key: string, row?: Row): void {
    if (this.#writes.size === 0) setTimeout(() => void this.#flush().catch(() => {}))
    this.#writes.set(key, row)
  }

  close(): void {
    void this.#flush().catch(() => {})
    void this.#database?.then((database) => database?.close())
    this.#database = undefined
  }

  #open(): Promise<IDBDatabase | undefined> {
    return (this.#database ??= (async () => {
      const request = indexedDB.open(DATABASE)
      request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: 'key' })
      const database = await resultOf(request)
      database.onversionchange = () => database.close()
      return database
    })().catch(() => undefined))
  }

  async #flush(): Promise<void> {
    const writes = [...this.#writes]
    this.#writes.clear()
    if (writes.length === 0) return
    const transaction = (await this.#open())!.transaction(STORE, 'readwrite', { durability: 'relaxed' })
    const store = transaction.objectStore(STORE)
    for (const [key, row] of writes) {
      if (row) store.put(row)
      else store.delete(key)
    }
    transaction.commit()
  }
}
