package dev.nuthatch.cli.up;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** How the three services are started: from the distribution, or in Quarkus's dev mode from the checkout. */
sealed interface Services {
    /** {@code jvm} has options for the service's own process. */
    ProcessBuilder command(String service, List<String> jvm);

    record Packaged() implements Services {
        @Override
        public ProcessBuilder command(String service, List<String> jvm) {
            return Child.java(
                    jvm,
                    "-jar",
                    Folders.home()
                            .resolve("services/" + service + "/quarkus-run.jar")
                            .toString());
        }
    }

    record DevMode(Path checkout, Path maven) implements Services {
        /** Dev mode refuses Maven 3.8, which is enough for everything else. */
        private static final String MAVEN = "3.9.16";

        static DevMode prepare() throws IOException {
            Path checkout = Folders.home().resolve("../../..").normalize();
            if (!Files.exists(checkout.resolve("registry-api/pom.xml"))) {
                throw new Failure("--dev runs the services from their sources, so it needs ./nuthatch in a checkout");
            }
            Path home = Folders.cache().resolve("maven");
            Path maven = home.resolve("apache-maven-" + MAVEN + "/bin/mvn");
            if (!Files.exists(maven)) {
                CommandRun run = CommandRun.of(
                        List.of(
                                "mvn",
                                "-B",
                                "-q",
                                "-N",
                                "dependency:unpack",
                                "-Dartifact=org.apache.maven:apache-maven:" + MAVEN + ":zip:bin",
                                "-DoutputDirectory=" + home,
                                "-Dmdep.overWriteReleases"),
                        checkout,
                        Duration.ofMinutes(10));
                if (run.exitCode() != 0) {
                    throw new Failure("Maven " + MAVEN + " could not be fetched: "
                            + run.output().lines().findFirst().orElse(""));
                }
            }
            return new DevMode(checkout, maven);
        }

        @Override
        public ProcessBuilder command(String service, List<String> jvm) {
            // Live reload needs a heap of its own choosing.
            String options =
                    jvm.stream().filter(option -> !option.startsWith("-Xmx")).collect(Collectors.joining(" "));
            ProcessBuilder command = new ProcessBuilder(
                    "sh",
                    maven.toString(),
                    "-B",
                    "-ntp",
                    "-f",
                    checkout.toString(),
                    "-pl",
                    ":" + service,
                    "-am",
                    "quarkus:dev",
                    "-Dquick",
                    "-Ddebug=false",
                    "-Djvm.args=" + options,
                    "-DquarkusRegistryClient=false",
                    "-Dquarkus.analytics.disabled=true",
                    "-Dquarkus.console.enabled=false",
                    "-Dquarkus.test.continuous-testing=disabled");
            command.environment().put("MAVEN_OPTS", options);
            return command;
        }
    }
}
