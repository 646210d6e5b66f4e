import type { ComponentCustomProperties } from 'vue'
import { type Fields, parseFields, parseQuery } from '../navigation/fields.ts'
import { splitUrl } from '../navigation/url-parts.ts'
import type { Submission } from '../navigation/visit.ts'

/** An action's second argument. */
export interface ActionRequest {
  /** `GET`, or the method of a form (its `_method`, if it has one), in upper case. */
  method: string
  query: Fields
  /** The fields of a form that was not sent by GET; else empty. */
  data: Fields<FormDataEntryValue>
  /** The same fields, ready to be a body for `fetch`. */
  formData: FormData
  /** Aborts when a later navigation overtakes this one. */
  signal: AbortSignal
  /** The app's client on `apiPath`, which components know as `$api`. */
  api: ComponentCustomProperties['$api']
  /** Adds a message for the page at which this navigation ends. */
  flash(type: string, message: string): void
}

/** The request for a URL, or for a form that is sent to it. */
export function createRequest(
  url: string,
  submission: Submission | undefined,
  services: Pick<ActionRequest, 'signal' | 'api' | 'flash'>,
): ActionRequest {
  const { method = 'GET', formData = new FormData() } = submission ?? {}
  return { method, query: parseQuery(splitUrl(url)[1]), data: parseFields(formData), formData, ...services }
}
