<template>
  <div>
    <form @submit.prevent="add">
      <label v-i18n for="log-planet">planet_label</label>
      <select id="log-planet" v-model="draft.planet">
        <option v-for="{ id } in planets" :key="id" v-i18n :value="id">planet.{{ id }}</option>
      </select>
      <label v-i18n for="log-note">note_label</label>
      <input id="log-note" v-model="draft.note" v-i18n placeholder="note_hint" />
      <p v-if="problem" v-i18n class="problem" role="alert">problem.{{ problem }}</p>
      <button v-i18n :disabled="saving">add</button>
    </form>
    <ul aria-live="polite">
      <li v-for="{ id, planet, note } in sightings" :key="id">
        <strong v-i18n>planet.{{ planet }}</strong>
        {{ note }}
      </li>
    </ul>
  </div>
</template>

<script>
export default {
  data: () => ({
    planets: [],
    sightings: [],
    draft: { planet: 'venus', note: '' },
    problem: '',
    saving: false,
  }),

  async created() {
    const [planets, sightings] = await Promise.all([this.$api.get('/planets'), this.$api.get('/sightings')])
    this.planets = planets.json().filter(({ id }) => id !== 'earth')
    this.sightings = sightings.json()
  },

  methods: {
    async add() {
      this.saving = true
      this.problem = ''
      try {
        const response = await this.$api.post('/sightings', this.draft)
        this.sightings.unshift(response.json())
        this.draft.note = ''
      } catch (error) {
        this.problem = error.response?.status === 422 ? error.response.json().error : 'not_saved'
      } finally {
        this.saving = false
      }
    },
  },
}
</script>

<style scoped>
form {
  display: grid;
  gap: 0.3rem;
}

label {
  color: var(--muted);
}

input,
select,
button {
  min-width: 0;
  margin-bottom: 0.6rem;
  padding: 0.55rem 0.75rem;
  border: 1px solid #66739a;
  border-radius: 0.5rem;
  background: var(--sky);
  color: inherit;
  font: inherit;
}

::placeholder {
  color: var(--muted);
}

button {
  border: none;
  background: var(--accent);
  color: var(--sky);
  font-weight: 600;
  cursor: pointer;
}

.problem {
  margin: 0 0 0.6rem;
  color: #ffa8a0;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  padding: 0.6rem 0;
  overflow-wrap: anywhere;
}

li + li {
  border-top: 1px solid var(--line);
}
</style>
