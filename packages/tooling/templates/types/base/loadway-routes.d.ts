// Written by `loadway types`. Run it again when a route changes; edits here are lost.
import 'loadway'

type Value = string | number | boolean

declare module 'loadway' {
  interface RouteMap {}
}
