package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tests that a name stands for: the modules that hold them, and a pattern in Surefire's form. */
record TestSelection(List<String> modules, String pattern) {
    private static final String SOURCES = "src/test/java";

    /** A module is named by its folder, or the last part of that. A class that several modules have is run in each. */
    static TestSelection find(Path root, String name) throws IOException {
        List<String> modules = Pattern.compile("<module>(.+)</module>")
                .matcher(Files.readString(root.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
        String wanted = name.replace('\\', '/').replaceFirst("/$", "");
        String file =
                wanted.replaceFirst("#.*", "").replaceFirst("\\.java$", "").replaceFirst(".*[./]", "") + ".java";
        String method = wanted.replaceFirst("[^#]*", "");
        List<String> holders = new ArrayList<>();
        for (String module : modules) {
            List<Path> tests = testsOf(root.resolve(module));
            if ((module.equals(wanted) || module.endsWith("/" + wanted)) && !tests.isEmpty()) {
                // Each module has a package of its own below "proofplay", which keeps the tests of the modules that it
                // uses out.
                return new TestSelection(
                        List.of(module), "proofplay/" + tests.getFirst().getName(1) + "/**/*Test");
            }
            for (Path test : tests) {
                if (test.endsWith(file)
                        && Files.readString(
                                        root.resolve(module).resolve(SOURCES).resolve(test))
                                .contains(method.replaceAll("[#*]", ""))) {
                    holders.add(module);
                }
            }
        }
        if (holders.isEmpty()) {
            throw new IllegalArgumentException("No test, and no module with tests, is named \"" + name
                    + "\". The modules are " + String.join(", ", modules) + ".");
        }
        return new TestSelection(holders, file.replace(".java", "") + method);
    }

    List<String> mavenArguments() {
        return List.of(
                "-pl",
                String.join(",", modules),
                "-am",
                "-Dtest=" + pattern,
                "-Dsurefire.failIfNoSpecifiedTests=false");
    }

    private static List<Path> testsOf(Path module) throws IOException {
        Path sources = module.resolve(SOURCES);
        if (!Files.isDirectory(sources)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(sources)) {
            return files.filter(file -> file.toString().endsWith("Test.java"))
                    .map(sources::relativize)
                    .toList();
        }
    }
}
