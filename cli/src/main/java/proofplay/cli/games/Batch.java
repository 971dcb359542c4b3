package proofplay.cli.games;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import proofplay.api.text.MemberText;
import proofplay.api.wire.community.LevelCollection;
import proofplay.rules.Fingerprint;
import proofplay.rules.LevelInfo;
import proofplay.wasm.Conversion;

/**
 * The boards that are to be one collection.
 *
 * @param path the file or folder that they were read from
 * @param name what stays the same when that is moved: its name, or the title that the user gave
 * @param titled whether the user gave the title
 */
record Batch(
        Kind kind, Path path, String name, boolean titled, String title, String notes, List<Conversion.Board> boards) {
    /** Leaves room for a part's number. */
    private static final int LONGEST_TITLE = LevelInfo.MAX_TITLE - 10;

    enum Kind {
        FILE,
        FOLDER,
        /** Some of a folder's files, each named on the command line. */
        SELECTION
    }

    /** Its words are made fit for a collection, so that a site refuses none of them. */
    static Batch of(Kind kind, Path path, Conversion read) {
        Path absolute = path.toAbsolutePath().normalize();
        return new Batch(
                kind,
                absolute,
                String.valueOf(absolute.getFileName()),
                false,
                fit(read.title()),
                Conversion.fit(MemberText.mended(MemberText.tidy(read.notes())), LevelCollection.LONGEST_DESCRIPTION),
                read.boards());
    }

    Batch withTitle(String given) {
        return new Batch(kind, path, given, true, fit(given), notes, boards);
    }

    /** As many as it takes for each to fit in a collection. */
    List<Batch> parts() {
        List<Batch> parts = new ArrayList<>();
        for (int from = 0; from < boards.size(); from += LevelCollection.MOST_LEVELS) {
            String part = from == 0 ? "" : ", part " + (parts.size() + 1);
            parts.add(new Batch(
                    kind,
                    path,
                    name + part,
                    titled,
                    title + part,
                    notes,
                    boards.subList(from, Math.min(boards.size(), from + LevelCollection.MOST_LEVELS))));
        }
        return parts;
    }

    /** Those of its valid boards, in order, each once. */
    List<String> fingerprints() {
        return boards.stream()
                .flatMap(board -> Stream.ofNullable(board.level()))
                .map(Fingerprint::of)
                .distinct()
                .toList();
    }

    private static String fit(String title) {
        String line = MemberText.mended(MemberText.tidyLine(title));
        return line.isEmpty() ? "Levels" : Conversion.fit(line, LONGEST_TITLE);
    }
}
