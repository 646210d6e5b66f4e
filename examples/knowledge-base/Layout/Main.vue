<template>
  <div class="shell">
    <a class="skip button" href="#main">Skip to content</a>
    <header>
      <view-link class="brand" to="notes.home" exact>
        <img src="../Asset/images/logo.svg" alt="" width="30" height="30" />
        Field notes
      </view-link>
      <nav aria-label="Sections">
        <view-link to="notes.index">Notes</view-link>
        <view-link to="glossary.index">Glossary</view-link>
        <view-link to="notebook.index">Notebook</view-link>
      </nav>
      <form role="search" :action="'#' + $generatePath('search')">
        <input v-model="query" name="q" type="search" aria-label="Search" placeholder="Search everything" />
      </form>
    </header>
    <main id="main"><view-pane /></main>
    <footer>An example app for Loadway. Edit any of its files and reload.</footer>
  </div>
</template>

<script>
export default {
  data: () => ({ query: '' }),
  created() {
    this.$watch(
      () => this.$getRoute().getQuery('q'),
      (query) => (this.query = typeof query === 'string' ? query : ''),
      { immediate: true },
    )
  },
}
</script>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  max-width: 72rem;
  min-height: 100vh;
  margin: 0 auto;
  padding: 0 clamp(1rem, 4vw, 2.5rem);
}

.skip {
  position: fixed;
  top: 0.5rem;
  z-index: 1;
}

.skip:not(:focus) {
  translate: 0 -200%;
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0.75rem 2rem;
  padding: 1rem 0;
  border-bottom: 1px solid var(--line);
}

.brand {
  display: flex;
  align-items: center;
  gap: 0.6rem;
  color: inherit;
  font: 700 1.3rem var(--serif);
  text-decoration: none;
}

nav {
  display: flex;
  gap: 0.25rem;
  margin-right: auto;
}

nav a {
  padding: 0.35rem 0.8rem;
  border-radius: 0.5rem;
  color: var(--muted);
  text-decoration: none;
}

nav a:hover,
nav .view-link-active {
  background: color-mix(in srgb, var(--accent) 10%, transparent);
  color: var(--accent);
}

form {
  width: 16rem;
}

input {
  padding: 0.4rem 1rem;
  border-radius: 2rem;
}

main {
  flex: 1;
  padding: clamp(1.75rem, 4vw, 3rem) 0 4rem;
}

footer {
  padding: 1.5rem 0;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 0.875rem;
}

@media (width < 52rem) {
  header {
    justify-content: space-between;
    column-gap: 0.5rem;
  }

  nav {
    gap: 0;
    margin: 0;
    font-size: 0.875rem;
  }

  nav a {
    padding-inline: 0.4rem;
  }

  form {
    width: 100%;
  }
}
</style>
