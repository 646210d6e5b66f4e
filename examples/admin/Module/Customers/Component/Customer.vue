<script setup>
import Profile from './Profile.vue'
import StatusTag from './StatusTag.vue'

defineProps({ id: Number, customer: Object })
</script>

<template>
  <section>
    <div class="title">
      <h1>{{ customer.name }}</h1>
      <StatusTag :status="customer.status" />
    </div>
    <p class="lead">{{ customer.city }}</p>

    <div class="card">
      <nav aria-label="Customer">
        <view-link to="customer" :params="{ id }" exact>Profile</view-link>
        <view-link to="customer.orders" :params="{ id }">Orders</view-link>
        <view-link to="customer.files" :params="{ id }">Files</view-link>
      </nav>
      <view-pane v-slot="{ Component }">
        <component :is="Component" v-if="Component" />
        <Profile v-else :customer />
      </view-pane>
    </div>
  </section>
</template>

<style scoped>
.title {
  display: flex;
  align-items: center;
  gap: 0.75rem;
}

nav {
  display: flex;
  gap: 1.5rem;
  margin: -0.5rem 0 1.25rem;
  border-bottom: 1px solid var(--line);
}

nav a {
  margin-bottom: -1px;
  padding: 0.6rem 0.1rem;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 600;
  text-decoration: none;
}

nav a:hover {
  color: var(--accent);
}

nav .view-link-active {
  border-color: currentcolor;
  color: var(--accent);
}
</style>
