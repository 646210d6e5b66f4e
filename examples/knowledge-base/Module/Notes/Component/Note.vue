<template>
  <div class="note" :style="{ '--accent': `var(--${note.topic.color})` }">
    <article>
      <p class="eyebrow">
        <view-link to="notes.topic" :params="{ topic: note.topic.id }">{{ note.topic.title }}</view-link>
      </p>
      <h1>{{ note.title }}</h1>
      <p class="lead">{{ note.summary }}</p>
      <Prose :document="document" />
      <p v-if="next" class="actions">
        <view-link class="button quiet" to="notes.show" :params="{ slug: next.id }"
          >Next: {{ next.title }}</view-link
        >
      </p>
    </article>
    <nav aria-labelledby="contents">
      <p id="contents" class="eyebrow">On this page</p>
      <view-link
        v-for="{ id, title } in document.sections"
        :key="id"
        to="notes.show"
        :params="{ slug: note.id, _fragment: id }"
        :aria-current="null"
      >
        {{ title }}
      </view-link>
    </nav>
  </div>
</template>

<script>
export default {
  components: { Prose: use('Shared/Component/Prose.vue') },
  props: { note: Object, document: Object, next: Object },
}
</script>

<style scoped>
.note {
  display: grid;
  grid-template-columns: minmax(0, 44rem) 15rem;
  justify-content: space-between;
  align-items: start;
  gap: 3rem;
}

.lead {
  margin-bottom: 1.75rem;
}

nav {
  position: sticky;
  top: 2rem;
}

nav a {
  display: block;
  padding: 0.3rem 0 0.3rem 1rem;
  border-left: 2px solid var(--line);
  color: var(--muted);
  font-size: 0.95rem;
  text-decoration: none;
}

nav a:hover {
  border-color: var(--accent);
  color: var(--accent);
}

@media (width < 52rem) {
  .note {
    display: block;
  }

  nav {
    display: none;
  }
}
</style>
