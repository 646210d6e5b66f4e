<template>
  <section>
    <h1>Glossary</h1>
    <p class="lead">The words that the notes rely on.</p>
    <ul class="cards">
      <Card
        v-for="term in terms"
        :key="term.id"
        to="glossary.show"
        :params="{ slug: term.id }"
        :title="term.title"
      >
        {{ term.definition }}
      </Card>
    </ul>
  </section>
</template>

<script>
export default {
  components: { Card: use('Shared/Component/Card.vue') },
  props: { terms: Array },
}
</script>
