import type { Component } from 'vue'
import type { View } from '../controller/results.ts'
import type { Match } from '../current-route.ts'

/** One view of a page, with those that show within it. */
export interface PageView extends View {
  /** A view that has the key of the one before it stays mounted, and gets the new props. */
  key: number
  /** The route that gave it. Absent for the error view. */
  match?: Match
  title?: unknown
  /** How many forms and reloads had come before its action ran. */
  revision?: number
  /** What shows in its `<view-pane>`. */
  inner?: PageView
}

/** What the stage shows. */
export interface Page {
  match: Match
  /** Absent for the plain wrapper. */
  layout?: Component
  /** The outermost view. Absent for an empty pane. */
  view?: PageView
}

let lastKey = 0

/** A key that no view has had. */
export function newKey(): number {
  return ++lastKey
}

/** A view and those within it, outermost first. */
export function viewsOf(view: PageView | undefined): PageView[] {
  return view ? [view, ...viewsOf(view.inner)] : []
}

/** Puts each view within the one before it, and gives the outermost. */
export function nest([view, ...inner]: PageView[]): PageView | undefined {
  return view && { ...view, inner: nest(inner) }
}
