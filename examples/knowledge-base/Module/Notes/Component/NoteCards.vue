<template>
  <ul class="cards">
    <Card
      v-for="note in notes"
      :key="note.id"
      to="notes.show"
      :params="{ slug: note.id }"
      :title="note.title"
      :label="note.topic.title"
      :color="note.topic.color"
    >
      {{ note.summary }}
    </Card>
  </ul>
</template>

<script>
export default {
  components: { Card: use('Shared/Component/Card.vue') },
  props: { notes: Array },
}
</script>
