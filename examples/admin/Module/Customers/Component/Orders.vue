<script setup>
import { ElTable, ElTableColumn } from 'element-plus'
import { formatDate, formatMoney } from 'Shared/format.js'

defineProps({ orders: Array })
</script>

<template>
  <el-table :data="orders" scrollbar-tabindex="0">
    <el-table-column label="Date" min-width="120" :formatter="({ date }) => formatDate(date)" />
    <el-table-column label="Coffee" min-width="160" prop="coffee" />
    <el-table-column label="Weight" align="right" :formatter="({ kilos }) => `${kilos} kg`" />
    <el-table-column label="Price" align="right" :formatter="({ price }) => formatMoney(price)" />
  </el-table>
</template>
