import { expect, test } from 'vitest'
import { linkPackages } from '../support/package.js'
import { sh } from '../support/shell.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const PROGRAM = `import { type ActionRequest, redirect, useQuery, view } from 'loadway'
import { type Component, defineAsyncComponent, defineComponent, type DefineComponent, h } from 'vue'

const List = defineComponent({ props: { rows: { type: Array, required: true }, pageSize: Number }, emits: ['pick'] })
const Named = defineComponent({ props: ['rows'] })
const Plain = { props: { rows: Array }, render: () => h('p') }
const Functional = (props: { rows: string[] }) => h('p', props.rows)
const Lazy = defineAsyncComponent(async () => List)

// @ts-expect-error
view(List, { rowz: 1 })
// @ts-expect-error
view(List, { rows: [], pagesize: 1 })
// @ts-expect-error
view(Named, { rowz: 1 })
// @ts-expect-error
view(Functional, { rowz: 1 })
// @ts-expect-error
view(Lazy, { rowz: 1 })

declare const request: ActionRequest
declare const values: Record<string, unknown>
declare const unknowns: [Component, DefineComponent<{}, {}, any>, DefineComponent, any]

view(List)
// @ts-expect-error
view('List.vue')
view(List, {})
view(List, values)
view(List, { ...values, rows: [] })
view(List, { rows: request.query.rows, 'page-size': 2, onPick() {} })
view(List, { id: 'a', class: 'b', style: 'c', title: 'd', 'data-e': 'f', key: 1 })
view(Named, { rows: 1 })
view(Plain, { rows: 1 })
view(Functional, { rows: [] })
view({ props: ['rows'], render: () => h('p') }, { rows: 1 })
view({ props: { rows: Array }, mixins: [{ props: ['more'] }] }, { more: 1 })
view(defineComponent({ props: ['rows'], mixins: [defineComponent({ props: ['more'] })] }), { more: 1 })
view(defineComponent({ emits: ['pick'] }), { anything: 1 })
view(unknowns[0], { anything: 1 })
view(unknowns[1], { anything: 1 })
view(unknowns[2], { anything: 1 })
view(unknowns[3], { anything: 1 })
export const wrap = <Shown extends Component>(shown: Shown, props: Record<string, unknown>) => view(shown, props)
export const fill = <Shown extends Component>(shown: Shown) => view(shown, { user: 1 })
export const asReleased: (component: Component, props?: Record<string, unknown>) => unknown = view
export const forward = (...given: Parameters<typeof view>) => view(given[0], { ...given[1], more: 1 })

redirect('/').withFlash('info', 'Saved.')
request.api.get('/orders')
useQuery('page', 1).value.toFixed()
// @ts-expect-error
useQuery('q', '').value = 1
`

test(
  'the types report a prop that a view lacks, and accept all that could be right',
  { timeout: 300_000 },
  async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'es2022',
      types: [],
    }
    const folder = await temporaryFolder({
      'program.ts': PROGRAM,
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    })
    await linkPackages(folder, ['typescript', 'vue'])
    expect(await sh(folder, 'node node_modules/typescript/bin/tsc')).toBe('')
  },
)
