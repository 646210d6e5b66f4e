import { posix } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { HABITS, isRemovedMethod, LOADS_A_COMPONENT } from '@loadway/plugins/vue2/habit-messages'
import { ElementTypes, NodeTypes } from '@vue/compiler-dom'
import { type ESTree, Visitor } from 'vite'
import { nameOf, stringOf, unwrap } from '../analysis/syntax.ts'
import type { FileGraph } from './file-graph.ts'
import type { Findings, Place } from './findings.ts'
import { callsIn, type SourceTree } from './source-tree.ts'

/** An object literal that is a component's options, or a mixin. */
interface Options {
  get(name: string): ESTree.Node | undefined
  placeOf(node: ESTree.Span): Place
}

const OPTION = /^(?:props|data|methods|computed|components|render|model|mixins|created|mounted)$/

const plain = (name: string): string => name.replaceAll('-', '').toLowerCase()

function entriesOf(node: ESTree.Node | undefined): Map<string, ESTree.Node> {
  const properties = node?.type === 'ObjectExpression' ? node.properties : []
  return new Map(
    properties.flatMap((entry) =>
      entry.type === 'Property' ? [[nameOf(entry) ?? '', unwrap(entry.value)]] : [],
    ),
  )
}

function optionsIn({ snippets }: SourceTree): Options[] {
  const found: Options[] = []
  for (const { program, placeOf } of snippets) {
    new Visitor({
      ObjectExpression(node) {
        const entries = entriesOf(node)
        if ([...entries.keys()].some((key) => OPTION.test(key)))
          found.push({ get: (name) => entries.get(name), placeOf })
      },
    }).visit(program)
  }
  return found
}

/** The request behind each name that a file gives to another: a constant, an import or a key of `components`. */
function requestsByName(tree: SourceTree): Map<string, string | undefined> {
  const requests = new Map<string, string | undefined>()
  const requestOf = (node: ESTree.Node): string | undefined =>
    node.type === 'CallExpression' ? stringOf(node.arguments[0]) : requests.get(plain(nameOf(node) ?? ''))
  const visitor = new Visitor({
    VariableDeclarator: ({ id, init }) =>
      void (init && requests.set(plain(nameOf(id) ?? ''), requestOf(init))),
    ImportDeclaration({ specifiers, source }) {
      for (const { local } of specifiers) requests.set(plain(local.name), source.value)
    },
  })
  for (const { program } of tree.snippets) visitor.visit(program)
  for (const options of optionsIn(tree)) {
    for (const [name, value] of entriesOf(options.get('components')))
      requests.set(plain(name), requestOf(value))
  }
  return requests
}

/** The files of the components that a file's template gives `v-model`. */
function modelTargets(tree: SourceTree, graph: FileGraph): string[] {
  const bound = tree.elements.filter(
    ({ tagType, props }) =>
      tagType === ElementTypes.COMPONENT &&
      props.some((prop) => prop.type === NodeTypes.DIRECTIVE && prop.name === 'model' && !prop.arg),
  )
  const requests = bound.length > 0 ? requestsByName(tree) : undefined
  return bound.flatMap(({ tag }) => {
    const request = requests?.get(plain(tag))
    const found = request ? graph.resolver.resolve(request, tree.filename) : undefined
    if (found) return found.kind === 'file' ? [found.filename] : []
    // A global component is most likely named as its file is.
    return [...graph.files.keys()].filter((filename) => plain(posix.parse(filename).name) === plain(tag))
  })
}

function checkModel({ get, placeOf }: Options, findings: Findings): void {
  const props = get('props')
  const names =
    props?.type === 'ArrayExpression' ? props.elements.map(stringOf) : [...entriesOf(props).keys()]
  const model = entriesOf(get('model'))
  const prop = stringOf(model.get('prop')) ?? 'value'
  if (props && names.includes(prop) && !names.includes('modelValue'))
    findings.warn(placeOf(props), HABITS.model(prop, stringOf(model.get('event')) ?? 'input'))
}

function checkOptions({ get, placeOf }: Options, { text }: SourceTree, findings: Findings): void {
  const functional = get('functional')
  if (functional?.type === 'Literal' && functional.value)
    findings.warn(placeOf(functional), HABITS.functional())
  for (const [name, value] of entriesOf(get('components'))) {
    if (!value.type.endsWith('FunctionExpression')) continue
    const place = placeOf(value)
    const code = text
      .split('\n')
      .slice(place.line! - 1)
      .join('\n')
      .slice(place.column! - 1)
    if (LOADS_A_COMPONENT.test(code.slice(0, value.end - value.start)))
      findings.warn(place, HABITS.factory(name))
  }
}

function checkCalls({ snippets }: SourceTree, findings: Findings): void {
  for (const snippet of snippets) {
    for (const { callee } of callsIn(snippet)) {
      const method = nameOf(callee) ?? ''
      // Any other object may be an emitter of the app's own.
      const owner = callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined
      const isInstance =
        !owner || owner.type === 'ThisExpression' || /^(\$root|\$parent|vm|self)$/.test(nameOf(owner) ?? '')
      if (isRemovedMethod(method) && isInstance) findings.warn(snippet.placeOf(callee), HABITS.method(method))
    }
  }
}

/** Finds the habits of Vue 2 that the console warns of only once a component runs. */
export function checkComponentHabits(graph: FileGraph, { compat }: Environment, findings: Findings): void {
  if (compat) return
  const files = [...graph.files.values()]
  const targets = new Set(files.flatMap((file) => modelTargets(file, graph)))
  for (const file of files) {
    const all = optionsIn(file)
    if (all.length > 0 || file.elements.length > 0) checkCalls(file, findings)
    for (const options of all) {
      checkOptions(options, file, findings)
      if (targets.has(file.filename)) checkModel(options, findings)
    }
  }
}
