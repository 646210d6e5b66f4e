import { type CompiledRoute, type CompileOptions, compileRoute, parentLocale } from './compile-route.ts'
import { InvalidRouteError } from './errors.ts'
import { didYouMean } from './nearest-name.ts'
import type { RouteCollection } from './route-collection.ts'
import type { AliasConfig } from './route-config.ts'
import { Route } from './route.ts'
import type { Scope } from './scope.ts'

/** A tree of collections, flattened and compiled. */
export class RouteTable {
  /** In matching order. */
  readonly routes: CompiledRoute[] = []
  /** What each name means: a route in all its locales, or (as `name.locale`) in one. */
  readonly names = new Map<string, CompiledRoute[]>()
  /** The aliases by their full names. */
  readonly aliases = new Map<string, AliasConfig & { namePrefix: string }>()

  constructor(root: RouteCollection, options: CompileOptions = {}) {
    this.#collect([root], { namePrefix: '' }, options)
    this.routes.sort((a, b) => b.priority - a.priority)
  }

  #collect(collections: RouteCollection[], outer: Scope, options: CompileOptions): void {
    const { scope: inner, members, aliases } = collections.at(-1)!
    const namePrefix = outer.namePrefix + (inner.namePrefix ?? '')
    const scope = { ...inner, ...outer, namePrefix }
    for (const key of ['defaults', 'requirements', 'metadata'] as const) {
      if (inner[key]) scope[key] = { ...inner[key], ...outer[key] } as never
    }
    for (const member of members) {
      if (member instanceof Route) {
        const variants = compileRoute(member, collections, scope, options)
        this.#name(namePrefix + member.getName(), variants)
        for (const variant of variants) {
          this.routes.push(variant)
          if (variant.locale) this.#name(`${variant.name}.${variant.locale}`, [variant])
        }
      } else {
        this.#collect([...collections, member], scope, options)
      }
    }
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
