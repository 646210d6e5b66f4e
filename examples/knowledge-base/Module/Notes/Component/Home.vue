<template>
  <div>
    <section class="hero">
      <div>
        <h1>How the web works, <em>one short note</em> at a time.</h1>
        <p class="lead">What the browser does between the address bar and the pixels, in plain words.</p>
        <p class="actions">
          <view-link class="button" to="notes.show" :params="{ slug: notes[0].id }">Start reading</view-link>
          <view-link class="button quiet" to="notebook.new">Write your own</view-link>
        </p>
      </div>
      <Waterfall class="figure" />
    </section>
    <NoteCards :notes="notes" />
  </div>
</template>

<script>
export default {
  components: { NoteCards: use('./NoteCards.vue'), Waterfall: use('./Waterfall.vue') },
  props: { notes: Array },
}
</script>

<style scoped>
.hero {
  display: grid;
  grid-template-columns: 5fr 4fr;
  align-items: center;
  gap: 3rem;
  padding-bottom: 0.5rem;
}

h1 {
  font-size: clamp(2.3rem, 5vw, 3.5rem);
  line-height: 1.05;
}

em {
  white-space: nowrap;
  color: var(--accent);
}

@media (width < 52rem) {
  .hero {
    display: block;
  }

  .figure {
    display: none;
  }
}
</style>
