import { didYouMean, type Router } from '@loadway/routing'
import { type DirectiveNode, type ElementNode, NodeTypes } from '@vue/compiler-dom'
import type { ESTree } from 'vite'
import { nameOf, stringOf, unwrap } from '../syntax.ts'
import { parametersOf } from '../types/route-declarations.ts'
import type { Findings, Place } from './findings.ts'
import { attributeOf, callsIn, expressionOf, type Snippet, type SourceTree } from './source-tree.ts'

/** A route's name in a file. */
export interface Mention {
  name: string
  place: Place
  /** It certainly comes without parameters. */
  isBare?: boolean
  /** The code only asks whether there is such a route. */
  isProbe?: boolean
}

const HELPER = /^\$(generatePath|generateUrl|redirectTo|findRouteByName)$/
// Without the `$`, these are common words. They count only as the functions that `loadway` gives.
const FUNCTION = /^(generatePath|generateUrl|redirectTo|findRouteByName|redirect)$/
const APP_METHOD = /^(generateUrl|navigate)$/

/** The literals that an expression may have as its value. */
function mentionsIn(snippet: Snippet, wrapped: ESTree.Node | undefined, isBare: boolean): Mention[] {
  const node = wrapped && unwrap(wrapped)
  const within = (...nodes: ESTree.Node[]): Mention[] =>
    nodes.flatMap((inner) => mentionsIn(snippet, inner, isBare))
  if (node?.type === 'ExpressionStatement') return within(node.expression)
  if (node?.type === 'ConditionalExpression') return within(node.consequent, node.alternate)
  if (node?.type === 'LogicalExpression') return within(node.right)
  const name = stringOf(node)
  return name ? [{ name, place: snippet.placeOf(node!), isBare }] : []
}

function takesRouteName(callee: ESTree.Node, usesLoadway: boolean): boolean {
  const name = nameOf(callee) ?? ''
  if (HELPER.test(name)) return true
  if (callee.type !== 'MemberExpression') return usesLoadway && FUNCTION.test(name)
  const owner = nameOf(callee.object.type === 'CallExpression' ? callee.object.callee : callee.object) ?? ''
  return /^(app|useApp)$/.test(owner)
    ? APP_METHOD.test(name)
    : /^(loadway|navigation|useNavigation)$/.test(owner) && FUNCTION.test(name)
}

function bindingOf({ props }: ElementNode, name: string | undefined): DirectiveNode | undefined {
  return props.find(
    (prop): prop is DirectiveNode =>
      prop.type === NodeTypes.DIRECTIVE && prop.name === 'bind' && prop.arg?.loc.source === name,
  )
}

function mentionsOfElement(tree: SourceTree, element: ElementNode): Mention[] {
  const entry = attributeOf(tree, element, 'data-route')
  if (entry && !/\.vue$/i.test(tree.filename) && /^[\w.-]+$/.test(entry.value))
    return [{ name: entry.value, place: entry.place }]
  if (!/^view-?link$/i.test(element.tag)) return []

  const isBare = !bindingOf(element, 'params') && !bindingOf(element, undefined)
  const to = attributeOf(tree, element, 'to')
  if (to) return [{ name: to.value, place: to.place, isBare }]
  const bound = bindingOf(element, 'to')?.exp
  const snippet = bound && expressionOf(tree, bound.loc)
  return snippet ? mentionsIn(snippet, snippet.program.body[0], isBare) : []
}

/** The route names that a file's links and calls spell out. */
export function findMentions(tree: SourceTree): Mention[] {
  const usesLoadway = /['"]loadway['"]/.test(tree.text)
  const inCalls = tree.snippets.flatMap((snippet) =>
    callsIn(snippet)
      .filter(({ callee }) => takesRouteName(callee, usesLoadway))
      .flatMap(({ callee, arguments: args }) => {
        const isProbe = nameOf(callee)!.endsWith('ByName')
        return mentionsIn(snippet, args[0], args.length === 1 && !isProbe).map((mention) => ({
          ...mention,
          isProbe,
        }))
      }),
  )
  return [...inCalls, ...tree.elements.flatMap((element) => mentionsOfElement(tree, element))]
}

/** Notes a name that no route has, and a route that is named without the parameters it needs. */
export function checkMention(
  { name, place, isBare, isProbe }: Mention,
  router: Router,
  findings: Findings,
): void {
  if (/^(#|\/|https?:)/i.test(name)) return
  const variants = router.table.variants(name)
  if (!variants) {
    const hint = didYouMean(name, router.table.names.keys()) || ' Run "loadway routes" for the list.'
    return findings[isProbe ? 'warn' : 'error'](place, `No route is named "${name}".${hint}`)
  }
  const needed = [...parametersOf(variants)].flatMap(([parameter, required]) =>
    required ? `"${parameter}"` : [],
  )
  if (isBare && needed.length > 0)
    findings.error(place, `The route "${name}" needs ${needed.join(', ')}. Pass its parameters.`)
}
