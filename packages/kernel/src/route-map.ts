/** Route names and their parameters. Generated declarations fill it in; while it is empty, any name is accepted. */
export interface RouteMap {}

/** Values for a route's placeholders. The others go into the query, and `_fragment` into the fragment. */
export type RouteParameters = Record<string, unknown>

/** The name of a route. */
export type RouteName = [keyof RouteMap] extends [never] ? string : keyof RouteMap & string

/** The name of a route, a path such as `/blog?page=2`, or an http(s) URL. */
export type Destination = RouteName | `/${string}` | `#/${string}` | `http${'' | 's'}://${string}`

/** What follows a route's name in a call: its parameters, required when a placeholder has no default, then `Rest`. */
export type RouteArguments<Name, Rest extends unknown[] = []> = Name extends keyof RouteMap
  ? object extends RouteMap[Name]
    ? [params?: RouteMap[Name] & RouteParameters, ...Rest]
    : [params: RouteMap[Name] & RouteParameters, ...Rest]
  : [params?: RouteParameters, ...Rest]
