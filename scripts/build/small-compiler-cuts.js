// The small compiler runs the transforms of Vue's Node build, since its browser build derives nothing from expressions.
// Every first visit downloads them, so this cuts what small/render.ts never asks for.

/** Each option that has one value, as a constant that the minifier can fold. */
const FIXED_OPTIONS = [
  [/\bcontext\.(?:inline|ssr|inSSR|isTS|map|hmr)\b(?! =)/g, 'false'],
  [/\bcontext\.prefixIdentifiers\b/g, 'true'],
  [
    /\bif \((?:inline|ssr|isSetupInlined|useWithBlock|sourceMap|mode === "module"|options\.isTS)\) /g,
    'if (false) ',
  ],
  [/^ {4}if \(prefixIdentifiers\) /m, 'if (true) '],
  [/^ {2}if \(ast\.(?:ssrHelpers|filters) && [^]*?^ {2}\}\n/gm, ''],
  [/(?<== )ssr \? /g, 'false ? '],
]

/** Only the server renderer makes these nodes. */
const SERVER_NODES = [
  /^ +gen(?:TemplateLiteral|IfStatement|AssignmentExpression|SequenceExpression|ReturnStatement)\(node, context\);$/gm,
  '',
]

/** The syntax that small/expression-parser.ts hands over. */
const RARE_SYNTAX = [
  [/ else if \(node\.type === "BlockStatement"\) \{[^]*?(?=^ {4}\},)/m, '\n'],
  [/^ {4}case "(?:JSXMemberExpression|VariableDeclarator)":\n.*\n/gm, ''],
  [/^ {4}case "PrivateName":[^]*?(?=^ {4}case "ObjectProperty":)/m, ''],
  [/^ {4}case "ClassProperty":[^]*?(?=^ {4}case "AssignmentExpression":)/m, ''],
  [/^ {4}case "LabeledStatement":[^]*?(?=^ {4}case "RestElement":)/m, ''],
  [/^ {4}case "ExportNamespaceSpecifier":[^]*?(?=^ {4}case "ObjectPattern":)/m, ''],
  [/^ {4}case "MetaProperty":[^]*?(?=^ {2}\})/m, ''],
]

/** Only source maps read the place of a name within an expression. */
const PLACES = [/\{\s+start: advancePositionWithClone\(node\.loc\.start, source, start\),[^}]*\}/, 'node.loc']

/** Every expression comes with its tree but a lone name, of which Vue still asks whether it can be assigned to. */
const NAME_PARSER = [
  `var parser = require('@babel/parser');`,
  String.raw`const parser = {
    parseExpression(code) {
      if (isSimpleIdentifier(code.replace(/^(?:_ctx|\$$setup|\$$props)\./, ""))) return { type: "Identifier", name: code };
      throw new SyntaxError(code);
    },
  };`,
]

/** For compiler-core.cjs.prod.js. */
export const SMALL_CORE_CUTS = [...FIXED_OPTIONS, SERVER_NODES, ...RARE_SYNTAX, PLACES, NAME_PARSER]
