<template>
  <pb-collapse>
    <pb-collapse-item
      name="a"
      title="Add a note"
      icon="plus"
      icon-position="start"
      icon-color="#7c3aed"
      icon-size="20px"
      :rotate="45"
    >
      It is printed on the receipt.
    </pb-collapse-item>
  </pb-collapse>
</template>
