<script setup>
import { ElInput, ElPagination, ElTable, ElTableColumn } from 'element-plus'
import { useQuery } from 'loadway'
import { formatMoney } from 'Shared/format.js'
import SortButton from './SortButton.vue'
import StatusTag from './StatusTag.vue'

defineProps({ found: Object })
const search = useQuery('q', '')
const sort = useQuery('sort', 'name')
const page = useQuery('page', 1)

function sortBy(value) {
  sort.value = value
  page.value = 1
}
</script>

<template>
  <section>
    <h1>Customers</h1>
    <p class="lead">The cafés, hotels and offices that buy our coffee.</p>
    <view-pane />

    <div class="card">
      <div class="bar">
        <el-input
          v-model="search"
          type="search"
          aria-label="Search"
          placeholder="Search by name or city"
          @input="page = 1"
        />
        <span class="muted" aria-live="polite">{{ found.total }} found</span>
      </div>

      <el-table :data="found.customers" row-key="id" empty-text="No customer matches." scrollbar-tabindex="0">
        <el-table-column min-width="230">
          <template #header><SortButton by="name" :sort @sort="sortBy">Name</SortButton></template>
          <template #default="{ row }">
            <view-link class="name" to="customer" :params="{ id: row.id }">{{ row.name }}</view-link>
            <div class="muted">{{ row.email }}</div>
          </template>
        </el-table-column>
        <el-table-column prop="city" min-width="120">
          <template #header><SortButton by="city" :sort @sort="sortBy">City</SortButton></template>
        </el-table-column>
        <el-table-column v-slot="{ row }" label="Status" min-width="100">
          <StatusTag :status="row.status" />
        </el-table-column>
        <el-table-column align="right" min-width="110">
          <template #header><SortButton by="revenue" :sort @sort="sortBy">Revenue</SortButton></template>
          <template #default="{ row }">{{ formatMoney(row.revenue) }}</template>
        </el-table-column>
        <el-table-column v-slot="{ row }" label="Actions" align="right" min-width="100">
          <view-link
            to="customers.edit"
            :params="{ ...$getRoute().getQuery(), id: row.id }"
            :aria-label="`Edit ${row.name}`"
          >
            Edit
          </view-link>
        </el-table-column>
      </el-table>

      <el-pagination
        :current-page="found.page"
        :page-count="found.pageCount"
        layout="->, prev, pager, next"
        background
        @update:current-page="page = $event"
      />
    </div>
  </section>
</template>

<style scoped>
.bar {
  display: grid;
  grid-template-columns: minmax(0, 20rem) auto;
  align-items: center;
  justify-content: space-between;
  gap: 1rem;
  margin-bottom: 0.75rem;
}

.name {
  font-weight: 600;
}

.el-pagination {
  margin-top: 1rem;
}
</style>
