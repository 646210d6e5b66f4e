/** A form that is sent with a method other than GET. */
export interface Submission {
  method: string
  formData: FormData
}

/** One attempt to show a URL. */
export interface Visit {
  /** `/path?query#fragment`. With no path, it is the entry point's page. */
  url: string
  /** `follow` means that the browser is at the URL already: Back, Forward, a typed URL or the first page. */
  mode: 'push' | 'replace' | 'follow' | 'reload'
  submission?: Submission
  /** The form that asked for it, by any method. */
  form?: HTMLFormElement
  /** Only the query changes under the view that shows, so scroll and focus stay. */
  keepsView?: true
}
