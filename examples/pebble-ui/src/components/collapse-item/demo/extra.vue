<template>
  <pb-collapse>
    <pb-collapse-item name="order" title="Your order">
      <template #extra>3 items, 42.00 in all</template>
      Two mugs and a teapot.
    </pb-collapse-item>
  </pb-collapse>
</template>
