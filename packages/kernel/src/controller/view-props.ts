import type { AllowedComponentProps, HTMLAttributes, VNodeProps } from 'vue'

/** The kinds of component whose props can be inferred. */
export type Declaring<Props> =
  | (new (...args: never[]) => { $props: Props })
  | ((props: Props, ...rest: never[]) => unknown)

type Listener = `on${Capitalize<string>}`

type NamesOf<Props> = Props extends unknown ? keyof Props : never

type DeclaredNames<Props> = Exclude<NamesOf<Props>, keyof (VNodeProps & AllowedComponentProps) | Listener>

/** What passes through to a component's element, or is another spelling of a prop. */
type AttributeNames = keyof HTMLAttributes | keyof VNodeProps | `${string}-${string}` | Listener

/**
 * What `view()` may pass to a component: the props that it declares, and attributes. Any may be left out, since the
 * route's parameters fill props too. Where the props are not known, every name is accepted.
 */
export type ViewProps<Props> = [DeclaredNames<Props>] extends [never]
  ? Record<string, unknown>
  : { [Name in DeclaredNames<Props> | AttributeNames]?: unknown }
