<template>
  <section>
    <p class="eyebrow">Not found</p>
    <h1>There is no page here</h1>
    <p class="lead">The address may be mistyped, or the note may have been deleted.</p>
    <p class="actions"><view-link class="button" to="notes.index">Browse the notes</view-link></p>
  </section>
</template>
