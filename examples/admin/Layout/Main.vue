<script setup>
import 'element-plus/dist/index.css'
import '../Asset/theme.css'
import Flashes from 'Shared/Flashes.vue'
import { useSession } from '../Module/Session/Model/session.js'

const session = useSession()
</script>

<template>
  <div class="shell">
    <header>
      <p class="brand"><img src="../Asset/logo.svg" alt="" width="30" height="30" /> Roastery</p>
      <nav aria-label="Sections">
        <view-link to="dashboard">Dashboard</view-link>
        <view-link to="customers">Customers</view-link>
      </nav>
      <form :action="$generateUrl('session.signOut')" method="post">
        <span>{{ session.user?.email }}</span>
        <button>Sign out</button>
      </form>
    </header>
    <main>
      <view-pane />
      <Flashes />
    </main>
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template-columns: 14rem minmax(0, 1fr);
}

header {
  position: sticky;
  top: 0;
  display: flex;
  flex-direction: column;
  gap: 1.5rem;
  box-sizing: border-box;
  height: 100vh;
  padding: 1.5rem 1rem;
  background: var(--ink);
  color: #fff;
}

.brand {
  margin: 0 0.5rem;
}

nav {
  display: grid;
  gap: 0.25rem;
}

nav a {
  padding: 0.55rem 0.75rem;
  border-radius: 8px;
  color: #b9c6cc;
  font-weight: 500;
  text-decoration: none;
}

nav a:hover,
nav .view-link-active {
  background: #ffffff1a;
  color: #fff;
}

form {
  display: grid;
  gap: 0.5rem;
  margin: auto 0.5rem 0;
  color: #b9c6cc;
  font-size: 0.875rem;
}

button {
  padding: 0.4rem 0.75rem;
  border: 1px solid #ffffff40;
  border-radius: 8px;
  background: none;
  color: #fff;
  font: inherit;
  cursor: pointer;
}

main {
  box-sizing: border-box;
  width: 100%;
  max-width: 76rem;
  margin: 0 auto;
  padding: 2rem clamp(1rem, 3vw, 2.5rem) 4rem;
}

@media (width < 52rem) {
  .shell {
    display: block;
  }

  header {
    position: static;
    flex-flow: row wrap;
    justify-content: space-between;
    gap: 0.75rem;
    height: auto;
    padding: 1rem 0.5rem;
  }

  nav {
    display: flex;
    order: 1;
    width: 100%;
  }

  form span {
    display: none;
  }
}
</style>
