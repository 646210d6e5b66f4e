<template>
  <header>
    <view-link to="welcome.index" class="brand">
      <img src="../favicon.svg" alt="" width="28" height="28" />
      __title__
    </view-link>
    <nav aria-label="Main">
      <view-link to="welcome.index" exact>Home</view-link>
      <view-link to="welcome.step" :params="{ slug: 'edit' }">Get started</view-link>
    </nav>
  </header>
  <main>
    <view-pane />
  </main>
</template>

<style src="./theme.css"></style>

<style scoped>
header,
main {
  max-width: 60rem;
  margin: 0 auto;
  padding: 1.25rem 1.5rem;
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 0.75rem 1.5rem;
  align-items: center;
  justify-content: space-between;
}
header a {
  color: var(--muted);
  text-decoration: none;
}
header .brand {
  display: flex;
  gap: 0.6rem;
  align-items: center;
  color: var(--text);
  font-weight: 650;
}
nav {
  display: flex;
  gap: 1.25rem;
}
nav a:hover,
nav .view-link-active {
  color: var(--accent);
}
main {
  padding-block: clamp(1.5rem, 7vw, 4.5rem);
}
</style>
