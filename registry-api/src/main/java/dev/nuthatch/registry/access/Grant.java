package dev.nuthatch.registry.access;

import dev.nuthatch.registry.library.LibraryRow;

/** What a token that may read allows. A usage token has no grant. The admin's has the id 0. */
record Grant(long tokenId, long libraryId, boolean writes) {
    static final Grant ADMIN = new Grant(0, 0, true);

    static Grant of(TokenRow token) {
        return new Grant(token.id, token.libraryId, token.scope == TokenRow.Scope.WRITE);
    }

    boolean covers(LibraryRow library) {
        return equals(ADMIN) || libraryId == library.id;
    }
}
