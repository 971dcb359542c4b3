package proofplay.view.drafts;

/**
 * What a draft was made from, and is to become. What it has none of is 0 or empty.
 *
 * @param updates the level of which it is to become a new version
 * @param base the version of that level whose details it began with
 * @param remixOf the level that it was made from
 * @param copyOf the draft that it is a conflict copy of, until the server has the copy
 */
public record Origin(String updates, int base, String remixOf, long copyOf) {
    public static final Origin NONE = new Origin("", 0, "", 0);

    Origin updating(String level, int version) {
        return new Origin(level, version, remixOf, copyOf);
    }

    Origin copying(long draft) {
        return new Origin(updates, base, remixOf, draft);
    }
}
