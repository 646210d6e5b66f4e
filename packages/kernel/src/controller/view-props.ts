import type { AllowedComponentProps, HTMLAttributes, VNodeProps } from 'vue'

type PropsOf<Component> = Component extends abstract new (...args: never[]) => { $props: infer Props }
  ? Props
  : Component extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : Component extends { props: infer Props; mixins?: never; extends?: never }
      ? Props extends readonly (infer Name extends string)[]
        ? Record<Name, unknown>
        : Props
      : object

type NamesOf<Props> = Props extends unknown ? keyof Props : never

type DeclaredNames<Component> = Exclude<
  NamesOf<PropsOf<Component>>,
  keyof (VNodeProps & AllowedComponentProps)
>

/** What passes through to a component's element, or is another spelling of a prop. */
type AttributeNames =
  | keyof HTMLAttributes
  | keyof VNodeProps
  | `${string}-${string}`
  | `on${Capitalize<string>}`

/**
 * What `view()` may pass to a component: the props that it declares, and attributes. Any may be left out, since the
 * route's parameters fill props too. Where the props are not known, every name is accepted.
 */
export type ViewProps<Component> = [Exclude<DeclaredNames<Component>, `on${Capitalize<string>}`>] extends [
  never,
]
  ? Record<string, unknown>
  : { [Name in DeclaredNames<Component> | AttributeNames]?: unknown }
