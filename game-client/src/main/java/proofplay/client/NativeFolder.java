package proofplay.client;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Properties;
import proofplay.rules.Fingerprint;

/** On Windows, a native library does not load from a path with a character that the code page lacks. libGDX unpacks its own under the temporary folder and the user's name. */
final class NativeFolder {
    private NativeFolder() {}

    /** The system properties that move the libraries, if they must move. */
    static Map<String, String> overrides(Properties system, Map<String, String> environment) {
        String usual = system.getProperty("java.io.tmpdir") + system.getProperty("user.name");
        Charset codePage = Charset.forName(system.getProperty("native.encoding", "US-ASCII"), US_ASCII);
        if (!system.getProperty("os.name").startsWith("Windows")
                || codePage.newEncoder().canEncode(usual)) {
            return Map.of();
        }
        String user = Fingerprint.sha256(usual).substring(0, 12);
        return Map.of(
                "java.io.tmpdir",
                environment.getOrDefault("ProgramData", "C:\\ProgramData") + "\\proofplay-" + user,
                "user.name",
                user);
    }

    /** Call before any native library is loaded. */
    static void choose() {
        overrides(System.getProperties(), System.getenv()).forEach(System::setProperty);
    }
}
