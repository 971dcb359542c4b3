package proofplay.cli.tasks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a server archive keeps its data by default. That is outside the archive's folder, which an upgrade replaces.
 *
 * @param root the unpacked archive
 * @param standard the folder that every release's archive uses
 */
record ArchiveData(Path root, Path standard) {
    static ArchiveData of(Path root, String osName, Map<String, String> environment) {
        Path home = absolute(environment, "HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        Path applications = osName.startsWith("Windows")
                ? absolute(environment, "LOCALAPPDATA").orElse(home.resolve("AppData/Local"))
                : osName.startsWith("Mac")
                        ? home.resolve("Library/Application Support")
                        : absolute(environment, "XDG_DATA_HOME").orElse(home.resolve(".local/share"));
        return new ArchiveData(root.normalize(), applications.resolve("proofplay-server"));
    }

    /** Archives up to release 0.2.0 kept a site in their own {@code data/}. One in a neighbouring archive may be another site, so it is only named. */
    Path find() throws IOException {
        if (DataFolder.holdsSite(root.resolve("data"))) {
            return root.resolve("data");
        }
        List<Path> others = DataFolder.holdsSite(standard) ? List.of() : inNeighbours();
        if (!others.isEmpty()) {
            throw new IOException("There is a site inside another release's folder: "
                    + others.stream().map(Path::toString).collect(Collectors.joining(", "))
                    + ". To go on with it, stop it and move that folder to " + standard
                    + ", where every release finds it, or name it with --data. For a new site, add --data "
                    + standard + ".");
        }
        return standard;
    }

    /** A sentence for a data folder that would be deleted with an old release. */
    static Optional<String> warningFor(Path data) {
        return Optional.ofNullable(data.getParent())
                .filter(Checkout::isArchive)
                .map(release -> "The site's data is inside the release folder " + release
                        + ". Move it out before you delete that release.");
    }

    private List<Path> inNeighbours() {
        return Stream.ofNullable(root.getParent())
                .flatMap(parent -> Stream.ofNullable(parent.toFile().listFiles()))
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(folder -> !Files.isSymbolicLink(folder) && Checkout.isArchive(folder))
                .map(folder -> folder.resolve("data"))
                .filter(DataFolder::holdsSite)
                .sorted()
                .toList();
    }

    private static Optional<Path> absolute(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
    }
}
