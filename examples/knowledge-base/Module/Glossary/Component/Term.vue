<template>
  <article>
    <p class="eyebrow">Glossary</p>
    <h1>{{ term.title }}</h1>
    <p class="lead">{{ term.definition }}</p>
    <p class="detail">{{ term.detail }}</p>
    <p class="actions">
      <view-link class="button" to="notes.show" :params="{ slug: term.note }">Read the note</view-link>
      <view-link class="button quiet" to="glossary.index" exact>All terms</view-link>
    </p>
  </article>
</template>

<script>
export default {
  props: { term: Object },
}
</script>

<style scoped>
.detail {
  max-width: 40rem;
  font-size: 1.0625rem;
}
</style>
