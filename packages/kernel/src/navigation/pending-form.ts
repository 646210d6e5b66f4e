import type { Visit } from './visit.ts'

/** Whether a visit sends a form that is on its way. A search with other words is no repeat, and may overtake it. */
export function repeatsForm(visit: Visit, pending: Visit | undefined): boolean {
  if (!visit.form || visit.form !== pending?.form) return false
  return pending.submission !== undefined || (!visit.submission && visit.url === pending.url)
}

/** Marks a form as busy. Gives the function that undoes it. */
export function markBusy(form: HTMLFormElement): () => void {
  const before = form.getAttribute('aria-busy')
  form.setAttribute('aria-busy', 'true')
  return () => (before === null ? form.removeAttribute('aria-busy') : form.setAttribute('aria-busy', before))
}
