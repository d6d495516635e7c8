package dev.nuthatch.registry.storage;

import dev.nuthatch.common.blob.Tree;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.sql.DataSource;

/** The database as it was at one moment, however long it is read for. */
final class Snapshot implements AutoCloseable {
    private static final String TREES = """
            select docs_tree from library_version
            union select bundle_tree from library_version
            union select docs_tree from build where finished_at is null
            union select source_tree from build where finished_at is null
            -- The next push has most of the files of the last one.
            union select source_tree from build join library on library.id = library_id and number = last_build""";

    private final Connection connection;

    Snapshot(DataSource database) throws SQLException {
        this.connection = database.getConnection();
        try (Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("set transaction isolation level repeatable read, read only");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    Connection connection() {
        return connection;
    }

    /** The first column as text, without its nulls. */
    List<String> column(String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                Optional.ofNullable(rows.getString(1)).ifPresent(values::add);
            }
        }
        return values;
    }

    /** Every blob that is served or that a running build has recorded. {@code read} gives the tree of a hash. */
    Set<String> liveBlobs(Function<String, Tree> read) throws SQLException {
        Set<String> live = new HashSet<>(column("select tarball from package_version"));
        for (String tree : column(TREES)) {
            live.add(tree);
            live.addAll(read.apply(tree).files().values());
        }
        return live;
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            connection.rollback();
        }
    }
}
