<template>
  <div>
    <p class="eyebrow">Your notebook</p>
    <h1>{{ entry.id ? 'Edit note' : 'New note' }}</h1>
    <div class="columns">
      <form method="post" :action="action" novalidate>
        <input v-if="entry.id" type="hidden" name="_method" value="PUT" />

        <label for="title">Title</label>
        <input id="title" v-model="title" name="title" maxlength="80" required v-bind="validity('title')" />
        <p v-if="errors.title" id="title-error" class="error" role="alert">{{ errors.title }}</p>

        <label for="body">Text <span>in Markdown</span></label>
        <textarea id="body" v-model="body" name="body" rows="12" required v-bind="validity('body')" />
        <p v-if="errors.body" id="body-error" class="error" role="alert">{{ errors.body }}</p>

        <p class="actions">
          <button class="button">Save note</button>
          <view-link class="button quiet" to="notebook.index" exact>Cancel</view-link>
        </p>
      </form>
      <section class="preview" aria-labelledby="preview">
        <p id="preview" class="eyebrow">Preview</p>
        <Prose v-if="body.trim()" :document="preview" />
        <p v-else class="hint">Try ## a heading, **bold**, `code`, a - list or a [link](#/glossary).</p>
      </section>
    </div>
  </div>
</template>

<script>
const MarkdownDocument = use('Shared/Markdown/MarkdownDocument')

export default {
  components: { Prose: use('Shared/Component/Prose.vue') },
  props: { entry: Object, errors: { type: Object, default: () => ({}) } },
  data() {
    return { title: this.entry.title, body: this.entry.body }
  },
  computed: {
    action() {
      const { id } = this.entry
      return (
        '#' + (id ? this.$generatePath('notebook.update', { id }) : this.$generatePath('notebook.create'))
      )
    },
    preview() {
      return new MarkdownDocument(this.body)
    },
    unsaved() {
      const edited = this.title !== this.entry.title || this.body !== this.entry.body
      return edited || Object.keys(this.errors).length > 0
    },
  },
  methods: {
    validity(field) {
      return this.errors[field] ? { 'aria-invalid': true, 'aria-describedby': `${field}-error` } : {}
    },
  },
  beforeRouteLeave() {
    return !this.unsaved || window.confirm('Leave without saving this note?')
  },
}
</script>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
  gap: 1rem 2.5rem;
}

label {
  display: block;
  margin: 1.25rem 0 0.35rem;
  font-weight: 600;
}

label span,
.hint {
  color: var(--muted);
  font-weight: 400;
}

textarea {
  display: block;
  font: 0.9rem/1.6 var(--mono);
  resize: vertical;
}

[aria-invalid] {
  border-color: var(--danger);
}

.error {
  margin: 0.35rem 0 0;
  color: var(--danger);
}

.preview {
  margin-top: 1.5rem;
  padding: 1.25rem 1.5rem;
  border: 1px solid var(--line);
  border-radius: 0.9rem;
  background: var(--surface);
}
</style>
