<script setup>
import { formatDate, formatMoney } from 'Shared/format.js'

defineProps({ customer: Object })
</script>

<template>
  <dl>
    <dt>Email</dt>
    <dd>{{ customer.email }}</dd>
    <dt>Customer since</dt>
    <dd>{{ formatDate(customer.since) }}</dd>
    <dt>Revenue in 12 months</dt>
    <dd>{{ formatMoney(customer.revenue) }}</dd>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0.75rem 2rem;
  margin: 0;
}

dt {
  color: var(--muted);
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
