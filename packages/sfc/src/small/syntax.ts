/** A node of Babel's syntax tree, as far as Vue's transforms read it. */
export interface Syntax {
  type: string
  name?: string
  callee?: Syntax
  /** What Vue only walks through: the operands of an operator, the items of an array. */
  parts?: Syntax[]
  [field: string]: unknown
}

/** The words that cannot be a variable of a module. */
export const RESERVED = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export ' +
    'extends false finally for function if implements import in instanceof interface let new null package ' +
    'private protected public return static super switch this throw true try typeof var void while with yield'
  ).split(' '),
)

/** Operators, by their text. */
export const BINARY = /^(?:[-+*/%&|^<>]|\*\*|[<>]=|[=!]==?|<<|>>>?|&&|\|\||\?\?|in|instanceof)$/
export const LOGICAL = /^(?:&&|\|\||\?\?)$/
export const ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/
export const UNARY = /^(?:[-+!~]|typeof|void)$/
export const UPDATE = /^(?:\+\+|--)$/

/** The types of the tokens that are a whole value. */
export const LITERAL = /^(?:String|Numeric)Literal$|^NoSubstitutionTemplate$/

/** The types of the nodes that can be assigned to. */
export const TARGET = /^(?:Identifier|MemberExpression|TS\w+)$/
