import type { Dependency } from '@loadway/loader/compiled-file'
import { createSimpleExpression, type RootNode } from '@vue/compiler-dom'
import { urlToRequest } from '../url-request.ts'
import { attributeOf, createDirective, elementsOf, type Warn } from './ast.ts'

const URL_ATTRIBUTES: Record<string, string | undefined> = {
  audio: 'src',
  embed: 'src',
  image: 'href xlink:href',
  img: 'src srcset',
  input: 'src',
  object: 'data',
  source: 'src srcset',
  track: 'src',
  use: 'href xlink:href',
  video: 'src poster',
}

/** Makes `<img src="./a.png">` and its kin ask the loader for the URL. `via` leads to the template's own file. */
export function bindAssetUrls(root: RootNode, via: string | undefined, warn: Warn): Dependency[] {
  const assets: Dependency[] = []
  for (const element of elementsOf(root)) {
    const names = Object.hasOwn(URL_ATTRIBUTES, element.tag) ? URL_ATTRIBUTES[element.tag] : undefined
    for (const name of names?.split(' ') ?? []) {
      const attribute = attributeOf(element, name)
      const value = attribute?.value?.content.trim()
      if (!attribute || !value) continue
      if (/^[@~]/.test(value))
        warn(attribute, `"${value}" uses a bundler's alias. Start it with ./ or ../ instead.`)
      // Odd pieces are the relative URLs.
      const pieces = value.split(name === 'srcset' ? /(?<=^|[\s,])(\.\.?\/[^\s,]+)/ : /^(\.\.?\/[^]+)/)
      if (pieces.length === 1) continue

      const { line, column } = attribute.loc.start
      const terms = pieces.flatMap((piece, index) => {
        if (index % 2 === 0) return [JSON.stringify(piece)]
        const [path, suffix] = urlToRequest(piece, via)
        assets.push({ request: `${path}?url`, ...(via ? {} : { line, column }) })
        // Both compilers take `require` for a free name, where any other would be read from the component.
        return [`require(${JSON.stringify(`${path}?url`)})`, JSON.stringify(suffix)]
      })
      const code = terms.filter((term) => term !== '""').join(' + ')
      const binding = createDirective('bind', createSimpleExpression(name, true), code, attribute.loc)
      element.props[element.props.indexOf(attribute)] = binding
    }
  }
  return assets
}
