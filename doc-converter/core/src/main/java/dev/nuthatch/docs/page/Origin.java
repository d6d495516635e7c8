package dev.nuthatch.docs.page;

/** Where a line of a page was written: in the page's own file, or in one that it includes. Lines count from 1. */
public record Origin(String file, int line) {}
