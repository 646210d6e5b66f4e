import type { Condition } from '../types.ts'
import { parseExpression } from './parse-expression.ts'
import { isTruthy } from './operators.ts'
import { createVariables } from './variables.ts'

/** Turns a text in Symfony's expression language into a condition, without `eval`. Throws if it is wrong. */
export function compileCondition(source: string): Condition {
  const evaluate = parseExpression(source)
  return (context, request, params) => isTruthy(evaluate(createVariables(context, request, params)))
}
