package proofplay.api.wire;

import java.util.List;

/**
 * The answer to an upload.
 *
 * @param keptDetails those of {@code title}, {@code description} and {@code tags} that stay as the level has them, since the file's are out of date
 */
public record UploadReceipt(VersionSummary version, List<String> keptDetails) {}
