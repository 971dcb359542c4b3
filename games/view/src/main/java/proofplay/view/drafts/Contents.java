package proofplay.view.drafts;

/** What a draft holds: a title for lists, and two files as text, which need not be valid. */
public record Contents(String title, String level, String solution) {
    /** The server may tidy the title, so that does not count. */
    public boolean hasFilesOf(Contents other) {
        return level.equals(other.level) && solution.equals(other.solution);
    }
}
