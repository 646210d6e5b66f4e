/** An operator between two values. The right one is given as a function, so that `and` and `or` can skip it. */
export interface BinaryOperator {
  precedence: number
  apply(left: unknown, right: () => unknown): unknown
}

const NUMERIC = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i
const DELIMITED = /^([^\w\s\\])(.*)([^\w\s\\])([imsuD]*)$/s

/** Truth as PHP has it: `'0'` and an empty list are false too. */
export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value) && value !== '0'
}

function toText(value: unknown): string {
  return value === true ? '1' : value == null || value === false ? '' : String(value)
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && NUMERIC.test(value))
}

/** Negative, zero or positive, by the loose comparison of PHP 8: `'10' > 9`, since URLs hold only text. */
function compare(left: unknown, right: unknown): number {
  const isFlag = (value: unknown, other: unknown): boolean =>
    typeof value === 'boolean' || (value == null && typeof other !== 'string')
  if (isFlag(left, right) || isFlag(right, left)) return Number(isTruthy(left)) - Number(isTruthy(right))
  if (isNumeric(left) && isNumeric(right)) return Number(left) - Number(right)
  const [a, b] = [toText(left), toText(right)]
  return a < b ? -1 : Number(a > b)
}

function isIn(value: unknown, list: unknown): boolean {
  if (!Array.isArray(list)) throw new Error('"in" needs a list on its right')
  return list.some((item) => compare(value, item) === 0)
}

/** The RegExp of a PHP pattern such as `/firefox/i`. */
export function toRegExp(pattern: unknown): RegExp {
  const [, open, source, close, flags] = DELIMITED.exec(toText(pattern)) ?? []
  if (!open || (open !== close && !['{}', '()', '[]', '<>'].includes(open + close))) {
    throw new Error(`"${pattern}" is no pattern; write one as '/firefox/i', with the flags i, m, s or u`)
  }
  // JavaScript would read these as plain letters.
  const foreign = /\[:\w+:\]|(?<!\\)\\[AzZhRK]/.exec(source!)
  if (foreign) throw new Error(`JavaScript has no ${foreign[0]} in patterns`)
  const needsUnicode = /\\p\{/i.test(source!) && !flags!.includes('u')
  return new RegExp(source!, flags!.replace('D', '') + (needsUnicode ? 'u' : ''))
}

function range(from: number, to: number): number[] {
  if (!(Math.abs(to - from) <= 100_000)) throw new Error('a range holds at most 100,000 numbers')
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => Math.min(from, to) + step)
}

/** The binary operators by their spellings, with the precedences that Symfony gives them. */
export function createOperators(): Map<string, BinaryOperator> {
  const operators = new Map<string, BinaryOperator>()
  const lazy = (names: string[], precedence: number, apply: BinaryOperator['apply']): void => {
    for (const name of names) operators.set(name, { precedence, apply })
  }
  const eager = (name: string, precedence: number, apply: (a: unknown, b: unknown) => unknown): void =>
    lazy([name], precedence, (left, right) => apply(left, right()))
  const numeric = (name: string, precedence: number, apply: (a: number, b: number) => unknown): void =>
    eager(name, precedence, (a, b) => apply(Number(a), Number(b)))

  lazy(['??'], 5, (left, right) => left ?? right())
  lazy(['or', '||'], 10, (left, right) => isTruthy(left) || isTruthy(right()))
  eager('xor', 12, (a, b) => isTruthy(a) !== isTruthy(b))
  lazy(['and', '&&'], 15, (left, right) => isTruthy(left) && isTruthy(right()))
  eager('===', 20, (a, b) => a === b)
  eager('!==', 20, (a, b) => a !== b)
  eager('==', 20, (a, b) => compare(a, b) === 0)
  eager('!=', 20, (a, b) => compare(a, b) !== 0)
  eager('<', 20, (a, b) => compare(a, b) < 0)
  eager('<=', 20, (a, b) => compare(a, b) <= 0)
  eager('>', 20, (a, b) => compare(a, b) > 0)
  eager('>=', 20, (a, b) => compare(a, b) >= 0)
  eager('in', 20, isIn)
  eager('not in', 20, (a, b) => !isIn(a, b))
  eager('matches', 20, (a, b) => toRegExp(b).test(toText(a)))
  eager('contains', 20, (a, b) => toText(a).includes(toText(b)))
  eager('starts with', 20, (a, b) => toText(a).startsWith(toText(b)))
  eager('ends with', 20, (a, b) => toText(a).endsWith(toText(b)))
  numeric('..', 25, range)
  numeric('+', 30, (a, b) => a + b)
  numeric('-', 30, (a, b) => a - b)
  eager('~', 40, (a, b) => toText(a) + toText(b))
  numeric('*', 60, (a, b) => a * b)
  numeric('/', 60, (a, b) => a / b)
  numeric('%', 60, (a, b) => a % b)
  numeric('**', 200, (a, b) => a ** b)
  return operators
}
