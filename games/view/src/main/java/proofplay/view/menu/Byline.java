package proofplay.view.menu;

import static proofplay.view.Texts.tr;

import org.jspecify.annotations.Nullable;

/**
 * Whose a level is. Anyone can write any name into a level's file, so such a credit never follows "by". It comes after the
 * member who uploaded the level, where cutting a line short cannot hide them.
 *
 * @param credit whoever the level's file names; null or empty if nobody
 */
public record Byline(String uploader, @Nullable String credit) {
    public boolean hasCredit() {
        return credit != null && !credit.isEmpty() && !credit.equalsIgnoreCase(uploader);
    }

    /** Such as "by ada". */
    public String words() {
        return hasCredit()
                ? tr("uploaded by {0}, credited to {1}", uploader, String.valueOf(credit))
                : tr("by {0}", uploader);
    }

    /** Such as "Synapse level by ada". */
    public String withGame(String game) {
        return hasCredit()
                ? tr("{0} level uploaded by {1}, credited to {2}", game, uploader, String.valueOf(credit))
                : tr("{0} level by {1}", game, uploader);
    }
}
