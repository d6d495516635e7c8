<template>
  <div class="features">
    <p v-for="n in 12" :key="n" :class="`f${n}`"><i class="in">x</i></p>
  </div>
</template>
