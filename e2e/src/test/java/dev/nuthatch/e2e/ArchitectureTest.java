package dev.nuthatch.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(Stream.of(
                            "common",
                            "layouts",
                            "impact",
                            "doc-converter/core",
                            "doc-converter/site",
                            "doc-converter/service",
                            "bundle-builder/core",
                            "bundle-builder/service",
                            "registry-api",
                            "infra/service",
                            "infra/kafka",
                            "infra/postgres",
                            "cli")
                    .map(module -> LibraryFixture.CHECKOUT.resolve(module).resolve("target/classes"))
                    .toList());

    @Test
    void servicesKnowNothingOfEachOther() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("common")
                .definedBy("dev.nuthatch.common..")
                .layer("layouts")
                .definedBy("dev.nuthatch.layout..")
                .layer("impact")
                .definedBy("dev.nuthatch.impact..")
                .layer("docs")
                .definedBy("dev.nuthatch.docs..")
                .layer("site")
                .definedBy("dev.nuthatch.site..")
                .layer("bundle")
                .definedBy("dev.nuthatch.bundle..")
                .layer("registry")
                .definedBy("dev.nuthatch.registry..")
                .layer("cli")
                .definedBy("dev.nuthatch.cli..")
                .whereLayer("common")
                .mayNotAccessAnyLayer()
                .whereLayer("layouts")
                .mayOnlyAccessLayers("common")
                .whereLayer("impact")
                .mayOnlyAccessLayers("common")
                .whereLayer("docs")
                .mayOnlyAccessLayers("common", "layouts")
                .whereLayer("site")
                .mayOnlyAccessLayers("common")
                .whereLayer("bundle")
                .mayOnlyAccessLayers("common", "layouts")
                .whereLayer("registry")
                .mayOnlyAccessLayers("common", "layouts", "impact", "docs", "site")
                .whereLayer("cli")
                .mayOnlyAccessLayers("common", "layouts", "impact", "docs", "site", "bundle")
                .check(PRODUCT);
    }

    @Test
    void coresArePlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..service", "dev.nuthatch.registry..", "dev.nuthatch.infra..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "io.smallrye..", "jakarta..", "org.apache.kafka..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheRegistryTouchesGitAndTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.nuthatch.registry..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.jgit..", "jakarta.persistence..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.nuthatch.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void classesAreNamedForTheirRole() {
        classes().should().haveNameNotMatching(".*(Utils?|Helper|Manager)").check(PRODUCT);
    }
}
