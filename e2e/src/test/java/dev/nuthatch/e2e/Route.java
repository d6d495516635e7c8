package dev.nuthatch.e2e;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A route of registry-api, as its compiled classes declare it. */
record Route(String method, String path) {
    private static final String JAX_RS = "jakarta.ws.rs.";

    static List<Route> all() {
        return new ClassFileImporter()
                .importPath(LibraryFixture.CHECKOUT.resolve("registry-api/target/classes")).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(code -> Stream.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS")
                                .filter(method -> code.isAnnotatedWith(JAX_RS + method))
                                .map(method -> new Route(
                                        method,
                                        Stream.of(
                                                        code.getOwner().tryGetAnnotationOfType(JAX_RS + "Path"),
                                                        code.tryGetAnnotationOfType(JAX_RS + "Path"))
                                                .flatMap(Optional::stream)
                                                .map(path ->
                                                        "/" + path.get("value").orElseThrow())
                                                .collect(Collectors.joining())
                                                .replaceAll("/+", "/")
                                                .replaceAll(": [^}]*", ""))))
                        .sorted(Comparator.comparing(Route::toString))
                        .toList();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
