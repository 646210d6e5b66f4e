<template>
  <section>
    <h1>Your notebook</h1>
    <p class="lead">
      {{ entries.length > 0 ? 'Your own notes.' : 'Nothing here yet.' }} What you write stays in this browser.
    </p>
    <p class="actions"><view-link class="button" to="notebook.new">Write a note</view-link></p>
    <ul v-if="entries.length > 0" class="cards">
      <Card
        v-for="{ id, title, text, savedAt } in entries"
        :key="id"
        to="notebook.show"
        :params="{ id }"
        :title="title"
        :label="new Date(savedAt).toLocaleDateString('en', { dateStyle: 'long' })"
      >
        {{ text.length > 120 ? `${text.slice(0, 120)}…` : text }}
      </Card>
    </ul>
  </section>
</template>

<script>
export default {
  components: { Card: use('Shared/Component/Card.vue') },
  props: { entries: Array },
}
</script>
