import {
  NodeTypes,
  parserOptions,
  type CompilerError,
  type ElementNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { directivesOf, isElement, type Parent, type Prop, type Warn } from './ast.ts'

const BLOCKS =
  'address article aside blockquote details div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr ' +
  'main menu nav ol p pre section table ul'

/** The start tags that end an element whose end tag HTML lets one leave out. */
const ENDED_BY: Record<string, string | undefined> = {
  p: `${BLOCKS} li dt dd td th tr`,
  li: 'li',
  dt: 'dt dd',
  dd: 'dt dd',
  option: 'option optgroup',
  optgroup: 'optgroup',
  td: 'td th tr tbody tfoot',
  th: 'td th tr tbody tfoot',
  tr: 'tr tbody tfoot',
  thead: 'tbody tfoot',
  tbody: 'tbody tfoot',
  caption: 'colgroup thead tbody tr',
  colgroup: 'colgroup thead tbody tr',
  rt: 'rt rp',
  rp: 'rt rp',
}

/** By the number in Vue's `ErrorCodes`. Other mistakes show in the tree, as not every build of the parser reports them. */
const SKIPPED: Record<number, string | undefined> = {
  1: 'A CDATA section is ignored in HTML. Remove it.',
  13: 'This attribute has "=" and no value. Give it one, or remove the "=".',
  21: '"<?" is ignored in HTML. Remove it, or write "&lt;?".',
  23: 'This end tag closes nothing, and is ignored. Remove it.',
  26: 'This directive has no name. Remove it.',
}

/** Warns of what the parser has skipped, as a browser would. */
export function warnOfSkipped(errors: CompilerError[], warn: Warn): void {
  for (const { code, loc } of errors) {
    const message = SKIPPED[Number(code)]
    if (message && loc) warn({ loc }, message)
  }
}

/** Reads faulty markup as a browser does, and warns of each fault. */
export function forgiveMarkup(parent: Parent, warn: Warn): void {
  parent.children = parent.children.flatMap((child): TemplateChildNode[] => {
    if (!isElement(child)) return [child]
    if (child.tag === 'script' || child.tag === 'style') {
      warn(child, `Vue ignores <${child.tag}> inside a template. Move it to the top level of the file.`)
      return []
    }
    const closed = isClosed(child)
    child.props = child.props.filter((prop) => keepProp(prop, child, warn))
    forgiveMarkup(child, warn)
    const [content] = directivesOf(child, 'html', 'text')
    const siblings = closed ? [] : closeEarly(child, warn)
    if (content && child.children.length > 0) {
      warn(content, `v-${content.name} replaces the content of <${child.tag}>. Remove that content.`)
      child.children = []
    }
    return [child, ...siblings]
  })
}

function isClosed({ tag, isSelfClosing, loc, children }: ElementNode): boolean {
  if (isSelfClosing || parserOptions.isVoidTag?.(tag)) return true
  const lastTag = loc.source.slice(loc.source.lastIndexOf('<'))
  const endsWithChild = children.at(-1)?.loc.end.offset === loc.end.offset
  return !endsWithChild && /^<\/\s*([^\s>]+)[^>]*>$/.exec(lastTag)?.[1]?.toLowerCase() === tag.toLowerCase()
}

/** Vue's parser leaves such an element open to the end of its parent. Gives the children that are really its siblings. */
function closeEarly(element: ElementNode, warn: Warn): TemplateChildNode[] {
  const tag = element.tag.toLowerCase()
  if (/^[A-Z]+$/.test(element.tag) && parserOptions.isVoidTag?.(tag)) return element.children.splice(0)
  warn(element, `<${element.tag}> has no end tag. Add </${element.tag}>.`)
  const enders = ENDED_BY[tag]?.split(' ') ?? []
  const end = element.children.findIndex((child) => isElement(child) && enders.includes(child.tag))
  return end < 0 ? [] : element.children.splice(end)
}

function nameOf(prop: Prop): string {
  return prop.type === NodeTypes.DIRECTIVE ? (prop.rawName ?? prop.name) : prop.name
}

function keepProp(prop: Prop, element: ElementNode, warn: Warn): boolean {
  const name = nameOf(prop)
  // Under v-pre, what would be a directive is an attribute.
  if (prop.type === NodeTypes.ATTRIBUTE && !/^[@:#.\p{L}_][-@:#.[\]$\p{L}\p{N}_]*$/u.test(name)) {
    warn(prop, `<${element.tag}> cannot have an attribute named ${name}. Look for a stray or missing quote.`)
    return false
  }
  if (element.props.find((other) => nameOf(other) === name) !== prop) {
    warn(prop, `<${element.tag}> has the attribute "${name}" twice. The first one counts; remove the other.`)
    return false
  }
  const value = prop.loc.source.slice(name.length).replace(/^\s*=\s*/, '')
  if (/^[^"'][^]*["'<=`]/.test(value)) {
    warn(
      prop,
      `The value of "${name}" is read as ${value}, since it does not start with a quote. Put it in quotes.`,
    )
  }
  return true
}
