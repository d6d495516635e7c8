<template>
  <div style="display: flex; flex-wrap: wrap; gap: 8px">
    <pb-button>Cancel</pb-button>
    <pb-button variant="primary" icon="check">Save</pb-button>
    <pb-button variant="danger">Delete</pb-button>
  </div>
</template>
