import type { PathAliases } from '../aliases.ts'
import type { Handler, HandlerContext } from '../handlers/handler.ts'
import { Fault } from '../load-error.ts'
import { filenameOf, SassImporter, syntaxOf, urlOf } from './sass-importer.ts'

interface Sass {
  compileStringAsync(text: string, options: object): Promise<{ css: string }>
}

interface SassError extends Error {
  sassMessage?: string
  span?: { url?: URL; start: { line: number; column: number } }
}

async function toCss(
  extension: string,
  filename: string,
  text: string,
  context: HandlerContext,
  aliases: PathAliases | undefined,
): Promise<string> {
  const sass = await context.load<Sass>('sass')
  const found = new SassImporter(context, aliases)
  found.note(filename, text)
  const importer = {
    canonicalize: (url: string) => found.canonicalize(url),
    load: (url: URL) => found.load(url),
  }
  // What a package's own Sass is warned of is not the app's to mend.
  const warn = (message: string, { span }: Pick<SassError, 'span'>): void => {
    if (!span?.url || !found.packaged.has(filenameOf(span.url))) context.warn(message)
  }
  const options = {
    url: urlOf(filename),
    syntax: syntaxOf(extension),
    importer,
    importers: [importer],
    charset: false,
    logger: { warn },
    verbose: true,
  }
  try {
    return (await sass.compileStringAsync(text, options)).css
  } catch (cause) {
    if (found.failure) throw found.failure
    const { sassMessage, message, span } = cause as SassError
    const place = span && {
      filename: span.url && filenameOf(span.url),
      line: span.start.line + 1,
      column: span.start.column + 1,
    }
    throw new Fault('COMPILE_ERROR', `${sassMessage ?? message} Correct the Sass there.`, { ...place, cause })
  }
}

/** The handler of `.scss` or `.sass`: CSS text for a block, and for a file of its own what `css` makes of that text. */
export function sassHandler(extension: string, css: Handler | undefined, aliases?: PathAliases): Handler {
  return {
    handle(filename, text, context) {
      if ('wantsText' in context || !css) return toCss(extension, filename, text, context, aliases)
      return css.handle(filename, text, {
        ...context,
        compile: (compiler) =>
          context.compile(async (name, source, host) =>
            compiler(name, (await host.preprocess(extension, name, source))!, host),
          ),
      })
    },
  }
}
