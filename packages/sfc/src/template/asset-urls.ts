import { aliasAdvice } from '@loadway/loader/aliases'
import type { Dependency } from '@loadway/loader/compile/compiled-file'
import { createSimpleExpression, type RootNode } from '@vue/compiler-dom'
import type { Job } from '../job.ts'
import { isAliased, urlToRequest } from '../url-request.ts'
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
export function bindAssetUrls(job: Job, root: RootNode, via: string | undefined, warn: Warn): Dependency[] {
  const assets: Dependency[] = []
  for (const element of elementsOf(root)) {
    const names = Object.hasOwn(URL_ATTRIBUTES, element.tag) ? URL_ATTRIBUTES[element.tag] : undefined
    for (const name of names?.split(' ') ?? []) {
      const attribute = attributeOf(element, name)
      const value = attribute?.value?.content.trim()
      if (!attribute || !value) continue
      const pieces = name === 'srcset' ? value.split(/([\s,]+)/) : [value]
      const isLocal = (piece: string): boolean => /^\.\.?\/./.test(piece) || isAliased(job, piece)
      for (const piece of pieces.filter((each) => /^[@~]/.test(each) && !isLocal(each))) {
        const remedy =
          aliasAdvice(piece) ||
          'Start it with ./ or ../, or add its alias to "pathAliases" in environment.js.'
        warn(attribute, `"${piece}" uses a bundler's alias. ${remedy}`)
      }
      if (!pieces.some(isLocal)) continue

      const { line, column } = attribute.loc.start
      const terms = pieces.flatMap((piece) => {
        if (!isLocal(piece)) return [JSON.stringify(piece)]
        const [path, suffix] = urlToRequest(job, piece, via)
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
