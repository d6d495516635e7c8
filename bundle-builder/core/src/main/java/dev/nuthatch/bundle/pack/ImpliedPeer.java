package dev.nuthatch.bundle.pack;

/** A package that the published files import and the library's manifest does not name. It becomes a peer dependency. */
public record ImpliedPeer(String name, String range, boolean optional) {}
