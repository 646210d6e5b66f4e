<template>
  <section class="card">
    <h1>Not found</h1>
    <p class="lead">There is nothing at {{ $getRoute().getPath() }}.</p>
    <view-link to="customers">See all customers</view-link>
  </section>
</template>
