/** A parsed query string or form: `tags[]=a` gives a list and `filter[by]=b` an object. */
export interface Fields<Value = string> {
  [name: string]: Value | Fields<Value> | (Value | Fields<Value>)[] | undefined
}

/** A URL and the route that it matched. Where it matched none, there is no name and no pattern. */
export interface CurrentRoute {
  getName(): string | undefined
  /** The path as it stands in the URL, without query and fragment. */
  getPath(): string
  /** Path, query and fragment: all that follows the first `#`. */
  getUrl(): string
  getPattern(): string | undefined
  /** The values of the placeholders, over the route's defaults. */
  getParameters(): Record<string, unknown>
  getParameter(name: string): unknown
  getDefaults(): Record<string, unknown>
  getDefault(name: string): unknown
  getMetadata(): Record<string, unknown>
  getMetadata(name: string): unknown
  getQuery(): Fields
  getQuery(name: string): Fields[string]
}
