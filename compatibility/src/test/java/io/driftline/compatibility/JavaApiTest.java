package io.driftline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against a release still links, and still compiles. */
class JavaApiTest {
    private static final String LIBRARY = "io.driftline";

    @ParameterizedTest
    @MethodSource("io.driftline.compatibility.Release#all")
    void theLibraryKeepsItsPublicClasses(Release release) throws Exception {
        assertThat(breaks(released(release, LIBRARY))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.driftline.compatibility.Release#all")
    @Tag("slow")
    void theSparkAdapterKeepsItsPublicClasses(Release release) throws Exception {
        assumeTrue(Boolean.getBoolean("driftline.spark"), "the profile spark is off");
        assertThat(breaks(released(release, "io.driftline.spark"))).isEmpty();
    }

    @Test
    void aLostClassALostMethodAndAnotherTypeAreBreaks() throws Exception {
        List<CtClass> classes = new ArrayList<>(released(Release.all().getFirst(), LIBRARY));
        ClassPool pool = classes.getFirst().getClassPool();
        CtClass estimate = pool.get("io.driftline.Estimate");
        estimate.addMethod(CtNewMethod.make("public int lost() { return 0; }", estimate));
        estimate.removeMethod(estimate.getDeclaredMethod("dof"));
        estimate.addMethod(CtNewMethod.make("public int dof() { return 0; }", estimate));
        classes.add(pool.makeClass("io.driftline.Gone"));
        assertThat(breaks(classes))
                .anyMatch(found -> found.matches(".*Estimate.*lost.*METHOD_REMOVED.*"))
                .anyMatch(found -> found.matches(".*Estimate.*dof.*METHOD_RETURN_TYPE_CHANGED.*"))
                .anyMatch(found -> found.matches(".*Gone.*CLASS_REMOVED.*"));
    }

    private static List<CtClass> released(Release release, String packageName) throws IOException {
        var pool = new ClassPool(true);
        List<CtClass> classes = new ArrayList<>();
        try (var jar = new JarFile(release.folder().resolve("api.jar").toFile())) {
            for (JarEntry entry :
                    jar.stream().filter(file -> !file.isDirectory()).toList()) {
                try (InputStream bytes = jar.getInputStream(entry)) {
                    classes.add(pool.makeClass(bytes));
                }
            }
        }
        classes.removeIf(type -> !type.getPackageName().equals(packageName) || !Modifier.isPublic(type.getModifiers()));
        assertThat(classes).isNotEmpty();
        return classes;
    }

    private static List<String> breaks(List<CtClass> released) throws Exception {
        var options = new JarArchiveComparatorOptions();
        // Spark's own classes are not on this class path.
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        var pool = new ClassPool(true);
        List<CtClass> today = released.stream()
                .flatMap(type -> Stream.ofNullable(pool.getOrNull(type.getName())))
                .toList();
        return new JarArchiveComparator(options)
                .compare(archive(released), archive(today)).stream()
                        .flatMap(JavaApiTest::breaks)
                        .toList();
    }

    private static JApiCmpArchive archive(List<CtClass> classes) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new JarOutputStream(bytes)) {
            for (CtClass type : classes) {
                jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                jar.write(type.toBytecode());
            }
        }
        return new JApiCmpArchive(bytes.toByteArray(), "0", "classes.jar");
    }

    private static boolean wasExported(JApiCompatibility part) {
        return !(part instanceof JApiHasAccessModifier member)
                || member.getAccessModifier()
                        .getOldModifier()
                        .map(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                        .orElse(true);
    }

    private static Stream<String> breaks(JApiClass type) {
        return Stream.of(
                        Set.of(type, type.getSuperclass()),
                        type.getInterfaces(),
                        type.getConstructors(),
                        type.getMethods(),
                        type.getFields())
                .<JApiCompatibility>flatMap(parts -> parts.stream())
                .filter(JavaApiTest::wasExported)
                .flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        .map(change -> type.getFullyQualifiedName() + ": " + part + ": " + change.getType()));
    }
}
