package dev.nuthatch.registry.access;

import dev.nuthatch.registry.library.LibraryRow;
import java.time.Instant;

/** What one token or one session allows. A usage token has no grant. */
sealed interface Grant {
    Grant ADMIN = new AdminToken();

    boolean isAdmin();

    boolean reads(LibraryRow library);

    boolean writes(LibraryRow library);

    boolean writesSomewhere();

    /** As the audit log has it. The first word gives the kind, so no label or user name can pass for another. */
    String actor();

    /** Stands for it in a demo's pass: 0 for the admin's token, another token's id, or a session's id negated. */
    long holder();

    record AdminToken() implements Grant {
        @Override
        public boolean isAdmin() {
            return true;
        }

        @Override
        public boolean reads(LibraryRow library) {
            return true;
        }

        @Override
        public boolean writes(LibraryRow library) {
            return true;
        }

        @Override
        public boolean writesSomewhere() {
            return true;
        }

        @Override
        public String actor() {
            return "admin";
        }

        @Override
        public long holder() {
            return 0;
        }
    }

    record LibraryToken(long holder, long libraryId, boolean writesSomewhere, String label) implements Grant {
        @Override
        public boolean isAdmin() {
            return false;
        }

        @Override
        public boolean reads(LibraryRow library) {
            return libraryId == library.id;
        }

        @Override
        public boolean writes(LibraryRow library) {
            return writesSomewhere && reads(library);
        }

        @Override
        public String actor() {
            return TokenRow.describe(holder, label);
        }
    }

    /** Someone who signed in through the identity provider. */
    record User(long session, String name, GroupRules.Rights rights, Instant until) implements Grant {
        @Override
        public boolean isAdmin() {
            return rights.admin();
        }

        @Override
        public boolean reads(LibraryRow library) {
            return rights.reads(library.name);
        }

        @Override
        public boolean writes(LibraryRow library) {
            return rights.writes(library.name);
        }

        @Override
        public boolean writesSomewhere() {
            return rights.admin() || !rights.writable().isEmpty();
        }

        @Override
        public String actor() {
            return actor(name);
        }

        static String actor(String name) {
            return "user " + name;
        }

        @Override
        public long holder() {
            return -session;
        }
    }
}
