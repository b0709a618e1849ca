package io.driftline.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.driftline");

    private static void onlyUses(String user, String... used) {
        classes()
                .that()
                .resideInAPackage(user)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }

    private static void onlyUsedBy(String used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(PRODUCT);
    }

    @Test
    void enginesKnowNoGeodesy() {
        onlyUses("..internal.gpu", "..internal.gpu", "..internal.engine", "java..", "jcuda..", "org.jspecify..");
        onlyUses("..internal.engine", "..internal.engine", "java..", "org.jspecify..");
        onlyUses(
                "..internal.cpu..",
                "..internal.cpu..",
                "..internal.engine",
                "java..",
                "jdk..",
                "com.sun..",
                "org.jspecify..");
    }

    @Test
    void estimatorsKnowNoBackend() {
        onlyUsedBy("..internal.cpu..", "..internal.cpu..");
        onlyUsedBy("..internal.gpu", "..internal.gpu");
        onlyUsedBy("jcuda..", "..internal.gpu");
        onlyUsedBy("jdk.incubator.vector", "..internal.cpu.simd");
    }

    @Test
    void theCommandUsesOnlyThePublicApi() {
        onlyUses(
                "..internal.cli..",
                "..internal.cli..",
                "..internal.verification",
                "io.driftline",
                "java..",
                "picocli",
                "com.fasterxml..",
                "org.jspecify..");
        onlyUsedBy("..internal.cli..", "..internal.cli..");
    }

    @Test
    void resultFilesAndReportsKnowNoOptions() {
        onlyUsedBy("..internal.cli", "..internal.cli");
        onlyUsedBy("picocli", "..internal.cli");
    }

    @Test
    void nothingWritesToTheStandardStreamsBehindTheCommandsBack() {
        noClasses().should(ACCESS_STANDARD_STREAMS).check(PRODUCT);
    }
}
