<script setup>
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { useQuery } from 'loadway'
import { formatMoney } from 'Shared/format.js'
import RevenueChart from './RevenueChart.vue'

defineProps({ summary: Object })
const months = useQuery('months', 12)
</script>

<template>
  <section>
    <div class="top">
      <div>
        <h1>Dashboard</h1>
        <p class="lead">Wholesale coffee, in the last {{ summary.months.length }} months.</p>
      </div>
      <el-radio-group v-model="months" aria-label="Period">
        <el-radio-button v-for="count in [3, 6, 12]" :key="count" :value="count"
          >{{ count }} months</el-radio-button
        >
      </el-radio-group>
    </div>

    <dl>
      <div class="card">
        <dt>Revenue</dt>
        <dd>{{ formatMoney(summary.revenue) }}</dd>
      </div>
      <div class="card">
        <dt>Orders</dt>
        <dd>{{ summary.orders }}</dd>
      </div>
      <div class="card">
        <dt>Average order</dt>
        <dd>{{ formatMoney(summary.revenue / summary.orders) }}</dd>
      </div>
    </dl>

    <div class="panels">
      <div class="card">
        <h2>Revenue by month</h2>
        <RevenueChart :months="summary.months" />
      </div>
      <div class="card">
        <h2>Best customers</h2>
        <ol>
          <li v-for="{ id, name, revenue } in summary.best" :key="id">
            <view-link to="customer" :params="{ id }">{{ name }}</view-link>
            <span class="muted">{{ formatMoney(revenue) }}</span>
          </li>
        </ol>
      </div>
    </div>
  </section>
</template>

<style scoped>
.top,
li {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 0 1rem;
}

.top {
  flex-wrap: wrap;
  row-gap: 1rem;
}

.lead {
  margin-bottom: 0.5rem;
}

dl,
.panels {
  display: grid;
  gap: 1rem;
}

dl {
  grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
  margin: 1rem 0;
}

dt {
  color: var(--muted);
}

dd {
  margin: 0;
  font-size: 1.75rem;
  font-weight: 700;
  letter-spacing: -0.02em;
}

ol {
  margin: 0;
  padding: 0;
}

li {
  padding: 0.7rem 0;
  border-top: 1px solid var(--line);
}

@media (width >= 64rem) {
  .panels {
    grid-template-columns: repeat(3, 1fr);
  }

  .panels > :first-child {
    grid-column: span 2;
  }
}
</style>
