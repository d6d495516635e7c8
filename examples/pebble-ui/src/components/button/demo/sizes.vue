<template>
  <div style="display: flex; flex-wrap: wrap; gap: 8px; align-items: center">
    <pb-button size="s">Small</pb-button>
    <pb-button>Medium</pb-button>
    <pb-button size="l">Large</pb-button>
  </div>
</template>
