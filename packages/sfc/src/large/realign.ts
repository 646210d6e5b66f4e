import { decode } from '@jridgewell/sourcemap-codec'
import { countBreaks } from '../job.ts'

/** The first and the last line of a block. No two blocks share one. */
export type Span = [first: number, last: number]

/** A place in Vue's output whose character comes from the source. */
interface Mark {
  offset: number
  line: number
}

/**
 * Puts each statement of a compiled `<script setup>` back on its line. Vue moves imports, options and the companion
 * script in front of the body. Here the body becomes a hoisted function, so that all generated code can follow it.
 */
export function realign(output: string, mappings: string, setup: Span, companion: Span | undefined): string {
  const header = /^ {2}(async )?setup\((__props.*)\) \{$/m.exec(output)
  if (!header) throw new Error('The output of @vue/compiler-sfc has no setup function where it is expected.')
  const bodyStart = header.index + header[0].length
  const bodyEnd = output.lastIndexOf('\n}\n\n')
  const marks = readMarks(output, mappings)

  const inBody = marks.filter(({ offset }) => offset >= bodyStart && offset < bodyEnd)
  const body = layOutBody(output, inBody, bodyStart, bodyEnd, setup[0])
  const pieces = [{ line: setup[0], code: `;${header[1] ?? ''}function __setup(${header[2]}) {${body}}` }]

  let head = output.slice(0, header.index)
  const inCompanion = companion
    ? marks.filter(({ line }) => line >= companion[0] && line <= companion[1])
    : []
  const [first, last] = [inCompanion[0], inCompanion.at(-1)]
  if (first && last) {
    const code = layOut(output, inCompanion, first.offset, last.offset + 1, first.line)
    pieces.push({ line: first.line, code })
    head = head.slice(0, first.offset) + head.slice(last.offset + 1)
  }

  let aligned = ''
  for (const { line, code } of pieces.sort((a, b) => a.line - b.line)) {
    aligned += '\n'.repeat(Math.max(line - 1 - countBreaks(aligned), aligned ? 1 : 0)) + code
  }
  return `${aligned}\n;${head}setup: __setup${output.slice(bodyEnd + 2)}`
}

function readMarks(output: string, mappings: string): Mark[] {
  const lines = output.split('\n')
  let lineStart = 0
  return decode(mappings).flatMap((segments, index) => {
    const start = lineStart
    lineStart += (lines[index]?.length ?? 0) + 1
    return segments.map(([column, , line = 0]) => ({ offset: start + column, line: line + 1 }))
  })
}

/** The statements that return the bindings take one line, so that a later script keeps its own. */
function layOutBody(output: string, marks: Mark[], start: number, end: number, firstLine: number): string {
  const tail = output.lastIndexOf('\nconst __returned__ = ', end) + 1
  if (tail <= start) return layOut(output, marks, start, end, firstLine)
  const closing = { offset: tail, line: (marks.at(-1)?.line ?? firstLine) + 1 }
  return (
    layOut(output, [...marks, closing], start, tail, firstLine) +
    output.slice(tail, end).replaceAll('\n', ';')
  )
}

/** A stretch of the output, with the line breaks of the source in place of Vue's. */
function layOut(output: string, marks: Mark[], start: number, end: number, firstLine: number): string {
  let code = ''
  let line = firstLine
  let done = start
  for (const mark of marks) {
    const between = output.slice(done, mark.offset)
    if (mark.line <= line && !between.includes('\n')) continue
    // What Vue generates here is `await`'s wrapper, whose breaks are all inside brackets, or the prelude of the body.
    const breaks = Math.max(mark.line - line, 0)
    const cut = breaks > 0 ? between.lastIndexOf('\n') : -1
    const before = cut < 0 ? between : between.slice(0, cut)
    code += joinLines(before) + '\n'.repeat(breaks) + (cut < 0 ? '' : between.slice(cut + 1))
    line += breaks
    done = mark.offset
  }
  return code + output.slice(done, end)
}

function joinLines(code: string): string {
  return code.replace(/^let __temp.*/m, '$&;').replaceAll('\n', '')
}
