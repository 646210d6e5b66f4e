const SKIPPED = String.raw`/\*[^]*?\*/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.`
const DOCUMENT_RULE = new RegExp(`${SKIPPED}|(@(?:font-face|property)\\b(?:${SKIPPED}|[^}"'])*})`, 'gi')
const CONDITION = String.raw`\.[\w-]+|\[[^\]]*\]|:[\w-]+(?:\((?:[^()]|\([^()]*\))*\))?`
const ROOT_SELECTOR = new RegExp(`${SKIPPED}|(:root)(?![\\w-])((?:${CONDITION})*)`, 'gi')

/** A sheet for a shadow tree, whose root is `:host`; and its rules that browsers heed only in the document. */
export function fitToShadow(css: string): [inShadow: string, inDocument: string] {
  const toHost = (text: string, root?: string, rest?: string): string =>
    root ? `:host${rest && `(${rest})`}` : text
  const rules = [...css.matchAll(DOCUMENT_RULE)].map(([, rule = '']) => rule)
  return [css.replace(ROOT_SELECTOR, toHost), rules.join('')]
}
