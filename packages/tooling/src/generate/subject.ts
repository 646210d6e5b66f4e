import type { Module } from '@loadway/kernel'
import { didYouMean } from '@loadway/routing'
import { pascalCase } from '../scaffold/names.ts'

/** A name as that of a class, without an ending such as `Controller` that the generator adds itself. */
export function className(name: string, ending = ''): string {
  if (!/^[a-z][\w -]*$/i.test(name)) {
    throw new Error(
      `"${name}" is not a usable name. Start with a letter, and keep to A-Z, digits, "-" and "_", as in BlogPost.`,
    )
  }
  return pascalCase(name).replace(new RegExp(`(?<=.)${ending}$`), '')
}

function moduleNamed(modules: Module[], name: string): Module {
  const names = modules.map(({ registration }) => registration.name)
  const index = names.includes(name) ? names.indexOf(name) : names.map(pascalCase).indexOf(pascalCase(name))
  if (index >= 0) return modules[index]!
  const hint = didYouMean(name, names) || ` Add it with "loadway generate module ${name}".`
  throw new Error(`environment.js registers no module "${name}".${hint}`)
}

/** Splits `Blog/Post`, `Blog.Post` or `Blog:Post`. A bare name needs `option`, unless only one module can be meant. */
export function subjectOf(
  modules: Module[],
  name: string,
  option?: string,
): { module: Module; parts: string[] } {
  const parts = name.replace(/\.(vue|[jt]s)$/i, '').split(/[/\\.:]/)
  if (option !== undefined) {
    const isRepeated = parts.length > 1 && pascalCase(parts[0]!) === pascalCase(option)
    return { module: moduleNamed(modules, option), parts: parts.slice(Number(isRepeated)) }
  }
  if (parts.length > 1) return { module: moduleNamed(modules, parts[0]!), parts: parts.slice(1) }
  if (modules.length === 1) return { module: modules[0]!, parts }
  if (modules.length === 0)
    throw new Error('The app has no module yet. Add one with "loadway generate module <name>".')
  const choices = modules.map(({ registration }) => `${registration.name}/${name}`)
  throw new Error(`Say which module it belongs to: ${choices.join(', ')}.`)
}
