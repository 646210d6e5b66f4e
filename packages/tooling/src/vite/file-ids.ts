const ENDING = '.loadway.js'

/**
 * The id of a file's module. It lies beside the file, so that packages resolve from there; and it ends in `.js`, with
 * no `?` or `#`, so that no other plugin takes it for its own.
 */
export function moduleIdOf(root: string, path: string): string {
  const safe = path.replace(/[?#%~\\]|\.(?=\.\/)/g, (letter) => `~${letter.charCodeAt(0).toString(16)}`)
  return `${root}/${safe}${ENDING}`
}

/** The path in the project of the file that a module stands for, if it stands for one. */
export function pathOfModule(root: string, id: string): string | undefined {
  if (!id.startsWith(`${root}/`) || !id.endsWith(ENDING)) return undefined
  return id
    .slice(root.length + 1, -ENDING.length)
    .replace(/~(\w\w)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}

/** The module that tells `loadway` how files arrive. */
export const DELIVERY = 'virtual:loadway/delivery'
export const DELIVERY_ID = `\0${DELIVERY}`
