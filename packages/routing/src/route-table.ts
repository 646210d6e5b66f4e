import {
  type CompiledRoute,
  type CompileOptions,
  compileRoute,
  parentLocale,
  type Surroundings,
} from './compile-route.ts'
import { InvalidRouteError } from './errors.ts'
import { didYouMean } from './nearest-name.ts'
import type { RouteCollection } from './route-collection.ts'
import type { AliasConfig } from './route-config.ts'
import { Route } from './route.ts'

/** A tree of collections, flattened and compiled. */
export class RouteTable {
  /** In matching order. */
  readonly routes: CompiledRoute[] = []
  /** What each name means: a route in all its locales, or (as `name.locale`) in one. */
  readonly names = new Map<string, CompiledRoute[]>()
  /** The aliases by their full names. */
  readonly aliases = new Map<string, AliasConfig & { namePrefix: string }>()

  constructor(root: RouteCollection, options: CompileOptions = {}) {
    this.#collect(root, { ...options, namePrefix: '', collections: [] })
    if (this.routes.some(({ priority }) => priority)) this.routes.sort((a, b) => b.priority - a.priority)
  }

  #collect(collection: RouteCollection, outer: Surroundings): void {
    const { scope: inner, members, aliases } = collection
    const namePrefix = outer.namePrefix + (inner.namePrefix ?? '')
    const around = { ...inner, ...outer, namePrefix, collections: [...outer.collections, collection] }
    if (typeof inner.prefix === 'object') around.localizedPrefix = inner.prefix ?? outer.localizedPrefix
    for (const key of ['defaults', 'requirements', 'metadata'] as const) {
      if (inner[key]) around[key] = { ...inner[key], ...outer[key] } as never
    }
    const prefixes = JSON.stringify(around.collections.map(({ scope }) => scope.prefix))
    around.isPlain = !around.defaults && !around.requirements && !/[{}%]/.test(prefixes)
    members.forEach((member) => {
      if (!(member instanceof Route)) return this.#collect(member, around)
      const variants = compileRoute(member, around)
      this.#name(variants[0]!.name, variants)
      this.routes.push(...variants)
      if (variants[0]!.locale) for (const each of variants) this.#name(`${each.name}.${each.locale}`, [each])
    })
    for (const [name, alias] of aliases) {
      this.#name(namePrefix + name, [])
      this.aliases.set(namePrefix + name, { ...alias, namePrefix })
    }
  }

  #name(name: string, variants: CompiledRoute[]): void {
    if (this.names.has(name)) throw new InvalidRouteError(name, 'the name is used twice. Rename one.')
    this.names.set(name, variants)
  }

  /** The route, in all its locales, that a name or an alias leads to. */
  variants(name: string, trail: string[] = []): CompiledRoute[] | undefined {
    const entry = this.aliases.get(name)
    if (!entry) return this.names.get(name)
    const { alias, namePrefix } = entry
    if (trail.includes(name)) throw new InvalidRouteError(name, 'the alias leads back to itself.')
    const isLocal = namePrefix + alias !== name && this.names.has(namePrefix + alias)
    const found = this.variants(isLocal ? namePrefix + alias : alias, [...trail, name])
    if (found) return found
    throw new InvalidRouteError(name, `no route "${alias}" to alias.${didYouMean(alias, this.names.keys())}`)
  }

  /** The route of a name, in the first of `locales` that it has; with none given, in its first. */
  find(name: string, ...locales: unknown[]): CompiledRoute | undefined {
    const variants = this.variants(name) ?? []
    const [first] = variants
    const wanted = locales.filter(Boolean).map(String)
    if (!first?.locale || !wanted.length || name === `${first.name}.${first.locale}`) return first
    const spell = (locale: string): string => locale.toLowerCase().replaceAll('_', '-')
    for (let tag of wanted) {
      for (; tag; tag = parentLocale(tag)) {
        const found = variants.find(({ locale }) => spell(locale!) === spell(tag))
        if (found) return found
      }
    }
    return undefined
  }
}
