import { type ESTree, Visitor } from 'vite'
import { nameOf } from '../analysis/syntax.ts'
import type { CheckedFile, FileGraph } from './file-graph.ts'

interface Members {
  names: string[]
  /** It may take members from other files: it extends a class, fills a prototype, or has no class of its own. */
  borrows: boolean
  /** It makes the name of an action as it runs. */
  computes: boolean
}

function membersOf({ snippets, text }: CheckedFile): Members {
  const names: (string | undefined)[] = []
  const classes: ESTree.Class[] = []
  const addMember = (member: ESTree.MethodDefinition | ESTree.PropertyDefinition): void => {
    if (!member.static && member.key.type !== 'PrivateIdentifier') names.push(nameOf(member))
  }
  let touchesPrototype = false
  const visitor = new Visitor({
    ClassDeclaration: (node) => void classes.push(node),
    ClassExpression: (node) => void classes.push(node),
    MethodDefinition: addMember,
    PropertyDefinition: addMember,
    Property: (node) => void names.push(nameOf(node)),
    AssignmentExpression: ({ left }) => void names.push(nameOf(left)),
    MemberExpression: (node) => void (touchesPrototype ||= nameOf(node) === 'prototype'),
  })
  for (const { program } of snippets) visitor.visit(program)
  return {
    names: names.filter((name) => name !== undefined),
    borrows: touchesPrototype || classes.length === 0 || classes.some(({ superClass }) => superClass),
    computes: /\+\s*['"]Action['"]|\}Action`/.test(text),
  }
}

/** The `…Action` methods of a controller, read and not run. `isComplete` is false when some are out of reach. */
export function actionsOf(graph: FileGraph, filename: string): { actions: string[]; isComplete: boolean } {
  const actions = new Set<string>()
  const sources = new Set([filename])
  let isComplete = true
  for (const source of sources) {
    const file = graph.files.get(source)
    // A file that cannot be read or parsed is reported on its own.
    if (!file?.snippets[0]?.program.body.length && file?.text.trim() !== '') isComplete = false
    if (!file) continue
    const { names, borrows, computes } = membersOf(file)
    if (computes) isComplete = false
    for (const name of names) if (name.endsWith('Action')) actions.add(name)
    for (const needed of borrows ? file.needs : []) {
      if (needed.kind === 'file' && /\.[cm]?[jt]s$/i.test(needed.filename)) sources.add(needed.filename)
      else if (needed.kind !== 'file' && needed.kind !== 'built-in') isComplete = false
    }
  }
  return { actions: [...actions], isComplete }
}
