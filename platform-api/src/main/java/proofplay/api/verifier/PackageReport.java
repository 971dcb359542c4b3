package proofplay.api.verifier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.games.PackageInfo;

/**
 * The answer to {@code POST /inspect}, whose body is a package's file. One that cannot be used gets 422.
 *
 * @param art its art pack's archive
 * @param starters those that can be read
 * @param warnings the checks that it failed
 */
@SuppressWarnings("ArrayRecordComponent")
public record PackageReport(
        PackageInfo info, byte[] module, byte @Nullable [] art, List<Starter> starters, List<String> warnings) {
    public static final String PATH = "/inspect";

    /** Both files are canonical JSON. The solution is empty if there is none. */
    public record Starter(String name, String level, String solution) {}
}
