const TAG = /^[a-z]{1,8}(?:[-_][a-z\d]{1,8})*$/i

/** Whether a value has the shape of a BCP 47 tag. PHP's spelling, `fr_CA`, counts too. */
export function isLocale(value: unknown): value is string {
  return typeof value === 'string' && value.length < 256 && TAG.test(value)
}

/** The spelling that HTML and `Intl` take. */
export function toLanguageTag(locale: string): string {
  return locale.replaceAll('_', '-')
}

/** The entries of `supported` that serve a locale, best first: for `fr-CA`, these are `fr-CA` and `fr`. */
export function matchLocale(locale: string, supported: readonly string[]): string[] {
  const key = (tag: string) => `${toLanguageTag(tag).toLowerCase()}-`
  return supported.filter((entry) => key(locale).startsWith(key(entry))).sort((a, b) => b.length - a.length)
}
