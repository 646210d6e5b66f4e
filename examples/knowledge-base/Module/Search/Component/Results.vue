<template>
  <section>
    <h1>Search</h1>
    <p class="lead">{{ summary }}</p>
    <ul v-if="results.length > 0" class="cards">
      <Card v-for="({ link, text }, index) in results" :key="index" v-bind="link">
        <component :is="part % 2 ? 'mark' : 'span'" v-for="(piece, part) in excerpt(text)" :key="part">{{
          piece
        }}</component>
      </Card>
    </ul>
  </section>
</template>

<script>
const escapeRegExp = (word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

export default {
  components: { Card: use('Shared/Component/Card.vue') },
  props: { words: Array, results: Array },
  computed: {
    summary() {
      const { length } = this.results
      if (this.words.length === 0) return 'Type a word or two in the search box.'
      return `${length || 'No'} ${length === 1 ? 'result' : 'results'} for “${this.words.join(' ')}”.`
    },
  },
  methods: {
    /** The text around the first match, split so that every second piece is a match. */
    excerpt(text) {
      const pattern = new RegExp(`(${this.words.map(escapeRegExp).join('|')})`, 'i')
      const start = text.lastIndexOf(' ', text.search(pattern) - 50) + 1
      const end = text.indexOf(' ', start + 140)
      const shown = end < 0 ? text.slice(start) : `${text.slice(start, end)}…`
      return (start > 0 ? `…${shown}` : shown).split(pattern)
    },
  },
}
</script>

<style scoped>
mark {
  border-radius: 0.2rem;
  background: light-dark(#fbe7a8, #5c4a12);
  color: var(--ink);
}
</style>
