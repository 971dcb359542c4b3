package proofplay.db;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Map;
import java.util.Optional;

/** What PostgreSQL's programs need to know of the system that they run on. {@code pathEncoding} is the one in which it spells file names. */
record Host(String osName, String pathEncoding, String javaHome) {
    static Host current() {
        return new Host(
                System.getProperty("os.name"),
                System.getProperty("sun.jnu.encoding", "UTF-8"),
                System.getProperty("java.home"));
    }

    /** As the archives of binaries name it. */
    String system() {
        return osName.startsWith("Mac") ? "darwin" : osName.startsWith("Windows") ? "windows" : "linux";
    }

    /** initdb puts its own path into SQL, which must be UTF-8. Windows hands it that path in a code page, whatever Java uses. */
    Optional<String> objectionTo(String folder) {
        boolean windows = system().equals("windows");
        return US_ASCII.newEncoder().canEncode(folder) || (!windows && pathEncoding.equalsIgnoreCase("UTF-8"))
                ? Optional.empty()
                : Optional.of("PostgreSQL cannot be set up in " + folder
                        + ", since on this system its path must be plain ASCII. Choose another folder, such as with --data "
                        + (windows ? "C:\\proofplay-data" : "/var/lib/proofplay") + ".");
    }

    /** On Windows, PostgreSQL needs Visual C++'s runtime libraries. Its archive lacks them, and Java has them beside its own programs. */
    void lendLibraries(Map<String, String> environment) {
        if (system().equals("windows")) {
            String name = environment.keySet().stream()
                    .filter("PATH"::equalsIgnoreCase)
                    .findFirst()
                    .orElse("PATH");
            environment.merge(name, javaHome + "\\bin", (present, own) -> present + ";" + own);
        }
    }
}
