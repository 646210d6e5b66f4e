import { camelize, type ComponentOptions, toHandlerKey, type VNode } from 'vue'
import { runsAsVue2 } from './mode.ts'

// Vue's own flags: the vnode is a component's, and all of its props are to be compared.
const COMPONENT = 6
const FULL_PROPS = 16

function lineageOf(options: ComponentOptions): ComponentOptions[] {
  const bases = [options.extends, ...(options.mixins ?? [])].filter(Boolean)
  return [...bases.flatMap((base) => lineageOf(base.options ?? base)), options]
}

function takesModelValue({ props = {} }: ComponentOptions): boolean {
  return (Array.isArray(props) ? props : Object.keys(props)).some((name) => camelize(name) === 'modelValue')
}

function cast(value: unknown, { trim, number }: Record<string, boolean> = {}): unknown {
  if (typeof value !== 'string') return value
  const parsed = number ? parseFloat(value) : NaN
  if (!Number.isNaN(parsed)) return parsed
  return trim ? value.trim() : value
}

function bindModel(vnode: VNode): void {
  const lineage = lineageOf(vnode.type as ComponentOptions)
  const model = lineage.findLast((options) => options.model)?.model
  // A file may have taken Vue 3's names before it takes `<script setup>`.
  if (!model && lineage.some(takesModelValue)) return
  const { prop = 'value', event = 'input' } = model ?? {}
  const { modelValue, modelModifiers, 'onUpdate:modelValue': assign, ...props } = vnode.props!
  const key = toHandlerKey(camelize(event))
  // The parent's own listener of that event finds the new value in place.
  const handlers = [(value: unknown) => assign?.(cast(value, modelModifiers)), props[key] ?? []].flat()
  vnode.props = { ...props, [prop]: modelValue, [key]: handlers }
}

/** Gives a new vnode of a component the props that Vue 2 would: `v-model` as `value` and `input`. */
export function convertProps(vnode: VNode): void {
  if (!(vnode.shapeFlag & COMPONENT) || !vnode.props) return
  const type = vnode.type as ComponentOptions
  // This wrapper hands its props to the component that it loads. As attributes, they would arrive twice.
  if (type.__asyncLoader) type.inheritAttrs = false
  const isOld = runsAsVue2({ type })
  if (isOld && 'modelValue' in vnode.props) bindModel(vnode)
  // The quick comparison knows neither the new names nor `.native`, whose handler would go stale.
  if (vnode.patchFlag > 0 && (isOld || Object.keys(vnode.props).some((key) => key.endsWith('Native'))))
    vnode.patchFlag |= FULL_PROPS
}
