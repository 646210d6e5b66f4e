import { readdirSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { nearestName } from '@loadway/routing/nearest-name'

const folded = (name: string): string => name.normalize().toLowerCase()

/** Finds files as a Linux server does, on every system: letter case counts. It lists each folder once. */
export class DiskLookup {
  readonly #root: string
  readonly #listings = new Map<string, string[]>()

  constructor(root: string) {
    this.#root = resolve(root)
  }

  /** Whether a loader path names a file, letter for letter. */
  has(filename: string): boolean {
    return this.spellingOf(filename) === filename
  }

  /** How the disk spells a loader path, whose letter case may differ. */
  spellingOf(filename: string): string | undefined {
    return this.#walk(filename, (segment, names) => names.find((name) => folded(name) === folded(segment)))
  }

  /** Why there is no such file, and what to do, in whole sentences. */
  explainMissing(filename: string): string {
    const spelling = this.spellingOf(filename)
    if (spelling) {
      const difference =
        spelling.normalize() === filename.normalize() ? 'the Unicode form of its accents' : 'letter case'
      return `The file is spelled "${spelling}". The path differs in ${difference}, which works on a Mac but not on Linux.`
    }
    const nearest = this.#walk(filename, (segment, names) => {
      const stem = segment.replace(/\.[^.]*$/, '')
      return names.find((name) => name.startsWith(`${stem}.`)) ?? nearestName(segment, names)
    })
    return `There is no such file. ${nearest ? `Did you mean "${nearest}"?` : 'Create it, or correct the path.'}`
  }

  #walk(
    filename: string,
    choose: (segment: string, names: string[]) => string | undefined,
  ): string | undefined {
    const found: string[] = []
    let path = this.#root
    for (const segment of filename.split('/')) {
      const names = this.#list(path)
      const name = segment === '..' || names.includes(segment) ? segment : choose(segment, names)
      if (name === undefined) return undefined
      found.push(name)
      path = name === '..' ? dirname(path) : join(path, name)
    }
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? found.join('/') : undefined
  }

  #list(folder: string): string[] {
    if (!this.#listings.has(folder)) {
      const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      this.#listings.set(folder, isFolder ? readdirSync(folder) : [])
    }
    return this.#listings.get(folder)!
  }
}
