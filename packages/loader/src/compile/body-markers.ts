/** What stands just before the user's text in a compiled script's code. */
export const BODY_START = 'yield;'

/** What stands just after it. */
export const BODY_END = '\n})}'
