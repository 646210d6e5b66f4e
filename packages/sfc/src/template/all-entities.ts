import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

/** Decodes any character reference of HTML. Its table is large, so it loads only for markup that needs it. */
export function decodeAllEntities(text: string, inAttribute: boolean): string {
  return inAttribute ? decodeHTMLAttribute(text) : decodeHTML(text)
}
