<template>
  <p style="display: flex; gap: 8px">
    <pb-button>Cancel</pb-button>
    <pb-button variant="primary" icon="check">Save</pb-button>
    <pb-button variant="danger">Delete</pb-button>
  </p>
</template>
