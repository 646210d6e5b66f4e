<template>
  <article>
    <p class="eyebrow">Your notebook</p>
    <h1>{{ entry.title }}</h1>
    <Prose :document="document" />
    <form
      class="actions"
      method="post"
      :action="'#' + $generatePath('notebook.delete', { id })"
      @submit="confirm"
    >
      <view-link class="button" to="notebook.edit" :params="{ id }">Edit</view-link>
      <input type="hidden" name="_method" value="DELETE" />
      <button class="button quiet">Delete</button>
    </form>
  </article>
</template>

<script>
export default {
  components: { Prose: use('Shared/Component/Prose.vue') },
  // `id` is filled from the route; the controller passes the others.
  props: { id: String, entry: Object, document: Object },
  methods: {
    confirm(event) {
      if (!window.confirm(`Delete “${this.entry.title}”?`)) event.preventDefault()
    },
  },
}
</script>

<style scoped>
article {
  max-width: 44rem;
}

button {
  --accent: var(--danger);
}
</style>
