<script>
import { h } from 'vue'

// Nodes become vnodes and never pass through HTML, so no text can inject markup.
const toVNode = (node) =>
  typeof node === 'string' ? node : h(node.tag, node.attributes, node.children.map(toVNode))

export default {
  props: { document: { type: Object, required: true } },
  render() {
    return h('div', { class: 'prose' }, this.document.blocks.map(toVNode))
  },
}
</script>

<style>
.prose {
  font-size: 1.0625rem;
  line-height: 1.7;

  h2 {
    margin-top: 2.25rem;
    font-size: 1.65rem;
    scroll-margin-top: 1.5rem;
  }

  li + li {
    margin-top: 0.35rem;
  }

  code {
    padding: 0.1em 0.3em;
    border-radius: 0.3rem;
    background: color-mix(in srgb, var(--ink) 7%, transparent);
    font: 0.84em var(--mono);
  }

  pre {
    padding: 1rem 1.25rem;
    border-radius: 0.75rem;
    background: light-dark(#1c2421, #0b0f0e);
    color: #e4ede8;
    line-height: 1.5;
    overflow-x: auto;
  }

  pre code {
    padding: 0;
    background: none;
  }

  blockquote {
    margin: 1.5rem 0;
    padding: 0.9rem 1.25rem;
    border-radius: 0.75rem;
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.95rem;
  }

  th,
  td {
    min-width: min(7.5rem, 24vw);
    padding: 0.55rem 1rem 0.55rem 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }
}
</style>
