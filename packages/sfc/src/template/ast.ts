import {
  createSimpleExpression,
  ElementTypes,
  NodeTypes,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  type RootNode,
  type SimpleExpressionNode,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-dom'

/** A node that has children. */
export type Parent = RootNode | ElementNode

/** An attribute or a directive. */
export type Prop = AttributeNode | DirectiveNode

/** Records a warning about a part of the template. */
export type Warn = (at: { loc: SourceLocation }, message: string) => void

/** How a template's habits of Vue 2 are met. */
export interface Migration {
  /** For what does not work. */
  warn: Warn
  /** For what works in a file that is read as Vue 2. There it says nothing. */
  habit: Warn
  /** The file is read as Vue 2, and runs on Vue's migration build. */
  isVue2: boolean
}

/** Whether the node is an element, a component, a slot or a `<template>`. */
export function isElement(node: TemplateChildNode | RootNode): node is ElementNode {
  return node.type === NodeTypes.ELEMENT
}

/** All elements below a node, parents first. */
export function elementsOf(parent: Parent, found: ElementNode[] = []): ElementNode[] {
  for (const child of parent.children) {
    if (!isElement(child)) continue
    found.push(child)
    elementsOf(child, found)
  }
  return found
}

/** An element's directives, or only those with one of these names. */
export function directivesOf(element: ElementNode, ...names: string[]): DirectiveNode[] {
  return element.props.filter(
    (prop): prop is DirectiveNode =>
      prop.type === NodeTypes.DIRECTIVE && (names.length === 0 || names.includes(prop.name)),
  )
}

/** The plain attribute of that name. */
export function attributeOf(element: ElementNode, name: string): AttributeNode | undefined {
  return element.props.find(
    (prop): prop is AttributeNode => prop.type === NodeTypes.ATTRIBUTE && prop.name === name,
  )
}

/** The `:name` of an element. */
export function bindingOf(element: ElementNode, name: string): DirectiveNode | undefined {
  return directivesOf(element, 'bind').find(({ arg }) => simple(arg)?.isStatic && codeOf(arg) === name)
}

/** An expression as the parser gives it: one piece of text. */
export function simple(expression: ExpressionNode | undefined): SimpleExpressionNode | undefined {
  return expression?.type === NodeTypes.SIMPLE_EXPRESSION ? expression : undefined
}

/** The text of a parsed expression. */
export function codeOf(expression: ExpressionNode | undefined): string {
  return simple(expression)?.content ?? ''
}

/** Every piece of JavaScript in a template. */
export function expressionsOf(parent: Parent, found: SimpleExpressionNode[] = []): SimpleExpressionNode[] {
  const add = (node: ExpressionNode | undefined): void => {
    if (node?.type === NodeTypes.SIMPLE_EXPRESSION && !node.isStatic) found.push(node)
  }
  for (const child of parent.children) {
    if (child.type === NodeTypes.INTERPOLATION) add(child.content)
    if (!isElement(child)) continue
    for (const { arg, exp, forParseResult } of directivesOf(child))
      [arg, exp, forParseResult?.source].forEach(add)
    expressionsOf(child, found)
  }
  return found
}

/** The identifiers in a piece of code, and also the words of its strings. */
export function wordsOf(code: string): string[] {
  return code.match(/[$_\p{ID_Start}][$\p{ID_Continue}]*/gu) ?? []
}

/** Takes attributes or directives off an element. */
export function removeProps(element: ElementNode, ...props: (Prop | undefined)[]): void {
  element.props = element.props.filter((prop) => !props.includes(prop))
}

/** `v-name:arg="code"`. */
export function createDirective(
  name: string,
  arg: ExpressionNode | undefined,
  code: string | undefined,
  loc: SourceLocation,
): DirectiveNode {
  const exp = code === undefined ? undefined : createSimpleExpression(code, false, { ...loc, source: code })
  return { type: NodeTypes.DIRECTIVE, name, arg, exp, modifiers: [], loc }
}

/** A `<template>` with directives, in the place of an element. */
export function createWrapper(
  around: ElementNode,
  props: Prop[],
  children: TemplateChildNode[],
): ElementNode {
  const { type, ns, loc } = around
  return {
    type,
    ns,
    loc,
    tag: 'template',
    tagType: ElementTypes.TEMPLATE,
    props,
    children,
    codegenNode: undefined,
  }
}

/** The names under which a script may know a tag or a directive: as written, in camelCase and in PascalCase. */
export function spellingsOf(name: string): string[] {
  const camel = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  return [name, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]
}
