/** What to show in a form whose call failed, by field. `form` is for the form as a whole. */
export function errorsOf(error) {
  if (error.response?.status === 422) return error.response.json().errors
  // A server that is down is no reason to lose what was typed.
  if (error.publicMessage) return { form: error.publicMessage }
  throw error
}
