import { didYouMean, type Router } from '@loadway/routing'
import { editDistance } from '@loadway/routing/nearest-name'
import { type DirectiveNode, type ElementNode, NodeTypes } from '@vue/compiler-dom'
import type { ESTree } from 'vite'
import { nameOf, stringOf, unwrap } from '../analysis/syntax.ts'
import { parametersOf } from '../types/route-declarations.ts'
import type { Findings, Place } from './findings.ts'
import { keysOf } from './object-keys.ts'
import { attributeOf, callsIn, expressionOf, type Snippet, type SourceTree } from './source-tree.ts'

/** A route's name in a file. */
export interface Mention {
  name: string
  place: Place
  /** The names of its parameters, when all are known. */
  given?: string[]
  /** The code only asks whether there is such a route. */
  isProbe?: boolean
}

const HELPER = /^\$(generatePath|generateUrl|redirectTo|findRouteByName)$/
// Without the `$`, these are common words. They count only as the functions that `loadway` gives.
const FUNCTION = /^(generatePath|generateUrl|redirectTo|findRouteByName|redirect)$/
const APP_METHOD = /^(generateUrl|navigate)$/

/** The literals that an expression may have as its value. */
function mentionsIn(snippet: Snippet, wrapped: ESTree.Node | undefined, given?: string[]): Mention[] {
  const node = wrapped && unwrap(wrapped)
  const within = (...nodes: ESTree.Node[]): Mention[] =>
    nodes.flatMap((inner) => mentionsIn(snippet, inner, given))
  if (node?.type === 'ExpressionStatement') return within(node.expression)
  if (node?.type === 'ConditionalExpression') return within(node.consequent, node.alternate)
  if (node?.type === 'LogicalExpression') return within(node.right)
  const name = stringOf(node)
  return name ? [{ name, place: snippet.placeOf(node!), given }] : []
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

function parametersOfLink(tree: SourceTree, element: ElementNode): string[] | undefined {
  if (bindingOf(element, undefined)) return undefined
  const binding = bindingOf(element, 'params')
  if (!binding) return []
  return binding.exp && keysOf(expressionOf(tree, binding.exp.loc).program.body[0])
}

function mentionsOfElement(tree: SourceTree, element: ElementNode): Mention[] {
  const entry = attributeOf(tree, element, 'data-route')
  if (entry && !/\.vue$/i.test(tree.filename) && /^[\w.-]+$/.test(entry.value))
    return [{ name: entry.value, place: entry.place }]
  if (!/^view-?link$/i.test(element.tag)) return []

  const given = parametersOfLink(tree, element)
  const to = attributeOf(tree, element, 'to')
  if (to) return [{ name: to.value, place: to.place, given }]
  const bound = bindingOf(element, 'to')?.exp
  const snippet = bound && expressionOf(tree, bound.loc)
  return snippet ? mentionsIn(snippet, snippet.program.body[0], given) : []
}

/** The route names that a file's links and calls spell out. */
export function findMentions(tree: SourceTree): Mention[] {
  const usesLoadway = /['"]loadway['"]/.test(tree.text)
  const inCalls = tree.snippets.flatMap((snippet) =>
    callsIn(snippet)
      .filter(({ callee }) => takesRouteName(callee, usesLoadway))
      .flatMap(({ callee, arguments: args }) => {
        const isProbe = nameOf(callee)!.endsWith('ByName')
        const given = args.length === 1 ? [] : keysOf(args[1])
        return mentionsIn(snippet, args[0], given).map((mention) => ({ ...mention, isProbe }))
      }),
  )
  return [...inCalls, ...tree.elements.flatMap((element) => mentionsOfElement(tree, element))]
}

/** One wrong letter, or letters in the wrong order. Anything further off may be meant for the query. */
function isSlip(written: string, meant: string): boolean {
  const letters = (word: string): string => [...word.toLowerCase()].sort().join('')
  return letters(written) === letters(meant) || (written.length > 2 && editDistance(written, meant) === 1)
}

function checkParameters(
  { name, place }: Mention,
  given: string[],
  parameters: Map<string, boolean>,
  findings: Findings,
): void {
  const absent = [...parameters.keys()].filter((parameter) => !given.includes(parameter))
  const [written, meant] =
    given
      .filter((key) => !parameters.has(key))
      .flatMap((key) => absent.map((parameter) => [key, parameter] as const))
      .find(([key, parameter]) => isSlip(key, parameter)) ?? []
  const needed = absent.filter((parameter) => parameters.get(parameter))
  if (needed.length > 0) {
    const remedy = meant ? `It is given "${written}". Did you mean "${meant}"?` : 'Pass its parameters.'
    findings.error(place, `The route "${name}" needs "${needed.join('", "')}". ${remedy}`)
  } else if (meant) {
    findings.warn(
      place,
      `The route "${name}" has no parameter "${written}", so it goes into the query. Did you mean "${meant}"?`,
    )
  }
}

/** Notes a name that no route has, and a route that is named without the parameters it needs. */
export function checkMention(mention: Mention, router: Router, findings: Findings): void {
  const { name, place, given, isProbe } = mention
  if (/^(#|\/|https?:)/i.test(name)) return
  const variants = router.table.variants(name)
  if (!variants) {
    const hint = didYouMean(name, router.table.names.keys()) || ' Run "loadway routes" for the list.'
    return findings[isProbe ? 'warn' : 'error'](place, `No route is named "${name}".${hint}`)
  }
  if (given && !isProbe) checkParameters(mention, given, parametersOf(variants), findings)
}
