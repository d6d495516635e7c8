<template>
  <pb-collapse accordion>
    <pb-collapse-item name="small" title="Small">Up to 2 kg.</pb-collapse-item>
    <pb-collapse-item name="large" title="Large">Up to 20 kg.</pb-collapse-item>
  </pb-collapse>
</template>
