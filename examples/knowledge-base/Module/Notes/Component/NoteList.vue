<template>
  <section>
    <h1>{{ active?.title ?? 'All notes' }}</h1>
    <p class="lead">{{ active?.summary ?? 'Each takes a minute or two to read.' }}</p>
    <nav class="actions" aria-label="Topics">
      <view-link to="notes.index" exact>All</view-link>
      <view-link v-for="topic in topics" :key="topic.id" to="notes.topic" :params="{ topic: topic.id }">
        {{ topic.title }}
      </view-link>
    </nav>
    <NoteCards :notes="notes" />
  </section>
</template>

<script>
export default {
  components: { NoteCards: use('./NoteCards.vue') },
  props: { notes: Array, topics: Array, active: Object },
}
</script>

<style scoped>
nav {
  gap: 0.5rem;
}

nav a {
  padding: 0.3rem 0.95rem;
  border: 1px solid var(--line);
  border-radius: 2rem;
  background: var(--surface);
  color: inherit;
  text-decoration: none;
}

nav .view-link-active {
  border-color: var(--ink);
  background: var(--ink);
  color: var(--paper);
}
</style>
