import type { Warning } from '@loadway/loader'
import type { BindingMetadata } from '@vue/compiler-sfc'
import type { Place } from '../job.ts'
import { attributeOf, elementsOf } from '../template/ast.ts'
import type { Template } from '../template/prepare-template.ts'

/** The name in a `ref="…"`, and where it stands. */
export type TemplateRef = [name: string, place: Place]

/** Vue's kinds of binding that surely hold no ref. */
const NO_REF = /^(?:setup-const|setup-reactive-const|literal-const)$/

/** Every `ref="…"` of a template. */
export function templateRefs({ root, placeOf }: Template): TemplateRef[] {
  return elementsOf(root).flatMap((element): TemplateRef[] => {
    const attribute = attributeOf(element, 'ref')
    return attribute?.value ? [[attribute.value.content, placeOf(attribute.loc)]] : []
  })
}

/** Warns of a ref with the name of a value: unless the template is inlined, Vue puts the element in the value's place. */
export function findClashes(refs: TemplateRef[], bindings: BindingMetadata = {}): Warning[] {
  return refs
    .filter(([name]) => NO_REF.test(String(bindings[name])))
    .map(([name, place]) => ({
      ...place,
      message: `ref="${name}" may overwrite "${name}" of <script setup>, which is no ref. Rename one of the two.`,
    }))
}
