const SPAN =
  /`(?<code>[^`]+)`|\*\*(?<strong>[^*]+)\*\*|\*(?<em>[^*\s][^*]*)\*|\[(?<label>[^[\]]+)\]\((?<href>[^\s()]+)\)/g

// Only what is listed becomes a link, so `javascript:` and its disguises stay text.
const SAFE_LINK = /^(https?:\/\/|mailto:|#)/i

function nodeOf({ 0: whole, groups: { code, strong, em, label, href } }) {
  if (code) return { tag: 'code', children: [code] }
  if (strong) return { tag: 'strong', children: parseInline(strong) }
  if (em) return { tag: 'em', children: parseInline(em) }
  return SAFE_LINK.test(href) ? { tag: 'a', attributes: { href }, children: parseInline(label) } : whole
}

/** Code, emphasis and links, as a list of strings and `{ tag, attributes, children }`. */
function parseInline(text) {
  const nodes = []
  let end = 0
  for (const match of text.matchAll(SPAN)) {
    nodes.push(text.slice(end, match.index), nodeOf(match))
    end = match.index + match[0].length
  }
  return [...nodes, text.slice(end)].filter(Boolean)
}

module.exports = parseInline
