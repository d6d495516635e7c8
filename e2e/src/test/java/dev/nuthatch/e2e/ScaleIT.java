package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Counts the rows that PostgreSQL reads. The benchmark has the times. */
@ResourceLock(Instance.FRAGILE)
class ScaleIT {
    private static final String READ =
            "select sum(seq_tup_read + idx_tup_fetch) from pg_stat_user_tables where relname in ('component_version', 'library_version')";

    private static long rowsRead(Instance nuthatch) throws SQLException {
        // A connection reports its counts when it ends, and the pool makes new ones.
        nuthatch.sql(
                "select pg_terminate_backend(pid, 10000) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()");
        return Long.parseLong(nuthatch.sql(READ).get(0));
    }

    private static long rowsForLookups(Instance nuthatch, Author author, int from, int to)
            throws IOException, SQLException {
        nuthatch.sql(Files.readString(LibraryFixture.CHECKOUT.resolve("bench/src/main/resources/many-releases.sql"))
                .replace(":library", "'" + author.name + "'")
                .replace(":from", "" + from)
                .replace(":to", "" + to));
        long before = rowsRead(nuthatch);
        // Often enough for PostgreSQL to settle on the plan that it keeps.
        for (int i = 0; i < 12; i++) {
            nuthatch.text(author.api("/versions/latest/components/acme-button-50?uncached=" + to + "-" + i));
            nuthatch.text(author.api("/versions/1.50.0/components"));
            nuthatch.text(author.api("/versions?limit=20"));
            assertThat(nuthatch.column(author.api("/components/Button50/versions?limit=5"), "version"))
                    .hasSize(5);
        }
        return rowsRead(nuthatch) - before;
    }

    @Test
    void tenTimesTheReleasesAreNoMoreRowsToRead() throws IOException, SQLException {
        Instance nuthatch = Instance.fragile();
        Author author = new Author(nuthatch, "scale");
        author.release("1.0.0");

        long few = rowsForLookups(nuthatch, author, 1, 100);
        long many = rowsForLookups(nuthatch, author, 101, 1000);

        assertThat(many).isPositive().isLessThanOrEqualTo(2 * few).isLessThan(12 * 500);
    }
}
