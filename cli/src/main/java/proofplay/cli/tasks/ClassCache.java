package proofplay.cli.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Class-data sharing: as a program stops, its JVM writes the classes that it loaded to a file, from which the next start maps them. */
final class ClassCache {
    private ClassCache() {}

    /** The JVM's options for a program. There are none where the runtime has no such file for its own classes, or the folder is read-only. */
    static List<String> options(Path jar) throws IOException {
        Path cache = jar.resolveSibling(jar.getFileName().toString().replace(".jar", ".jsa"));
        if (!System.getProperty("java.vm.info").contains("sharing") || !Files.isWritable(cache.getParent())) {
            return List.of();
        }
        // The JVM ignores a file that is older than one of the jars, but does not write it anew.
        try (Stream<Path> libraries = Files.list(jar.resolveSibling("lib"))) {
            File written = cache.toFile();
            if (Stream.concat(Stream.of(jar), libraries)
                    .anyMatch(each -> each.toFile().lastModified() > written.lastModified())) {
                written.delete();
            }
        }
        return List.of("-XX:+AutoCreateSharedArchive", "-XX:SharedArchiveFile=" + cache, "-Xlog:cds*=off");
    }
}
