package proofplay.view.editor;

import static proofplay.view.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.rules.LevelInfo;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.view.drafts.Server;

/** A level's words. The title is empty until it has been given one. */
public record Details(String title, String description, List<String> tags) {
    /** The length of a field that holds every tag. */
    public static final int LONGEST_TAGS = LevelInfo.MAX_TAGS * (LevelInfo.MAX_TAG + 2);

    static final Details NONE = new Details("", "", List.of());

    static Details read(Value file) {
        String title = file.get("title").paragraphs(LevelInfo.MAX_TITLE).isEmpty()
                ? ""
                : file.get("title").line(LevelInfo.MAX_TITLE);
        return new Details(
                title.equals("Untitled") || title.equals(tr("Untitled")) ? "" : title,
                file.get("description").paragraphs(LevelInfo.MAX_DESCRIPTION),
                file.get("tags").list(LevelInfo.MAX_TAGS).stream()
                        .map(tag -> tag.line(LevelInfo.MAX_TAG))
                        .toList());
    }

    public String shownTitle() {
        return title.isEmpty() ? tr("Untitled") : title;
    }

    public String tagsAsText() {
        return String.join(", ", tags);
    }

    /** With what was typed in three fields. A tag from a file can hold a comma, and stays whole unless the field was changed. */
    public Details typed(String newTitle, String newDescription, String newTags) {
        return new Details(
                newTitle.strip(),
                newDescription.strip(),
                newTags.equals(tagsAsText())
                        ? tags
                        : Arrays.stream(newTags.split(",", -1))
                                .map(String::strip)
                                .filter(tag -> !tag.isEmpty())
                                .toList());
    }

    static Details of(Server.VersionDetails version) {
        return new Details(
                version.title().equals("Untitled") ? "" : version.title(), version.description(), version.tags());
    }

    /** A three-way merge: each that is still as in {@code base} is taken from {@code other}. */
    Details merged(Details base, Details other) {
        return new Details(
                title.equals(base.title) ? other.title : title,
                description.equals(base.description) ? other.description : description,
                tags.equals(base.tags) ? other.tags : tags);
    }

    /** Each that no file could hold is taken from {@code other}. */
    Details validOr(Details other) {
        return new Details(
                fits(Map.of("title", title)) ? title : other.title,
                fits(Map.of("description", description)) ? description : other.description,
                fits(Map.of("tags", tags)) ? tags : other.tags);
    }

    /** Why no file could hold these, in a translated sentence. */
    Optional<String> fault() {
        if (!fits(Map.of("title", title))) {
            return Optional.of(tr("A title is one line of up to {0} characters.", LevelInfo.MAX_TITLE));
        }
        if (!fits(Map.of("description", description))) {
            return Optional.of(tr("A description is plain text of up to {0} characters.", LevelInfo.MAX_DESCRIPTION));
        }
        return fits(Map.of("tags", tags))
                ? Optional.empty()
                : Optional.of(tr(
                        "A level has up to {0} tags, each of up to {1} characters.",
                        LevelInfo.MAX_TAGS, LevelInfo.MAX_TAG));
    }

    void addTo(Map<String, Object> tree) {
        tree.put("title", shownTitle());
        if (!description.isEmpty()) {
            tree.put("description", description);
        }
        if (!tags.isEmpty()) {
            tree.put("tags", tags);
        }
    }

    private static boolean fits(Map<String, Object> keys) {
        Value file = Value.root(keys);
        try {
            read(file);
            return file.flawCount() == 0;
        } catch (InvalidTreeException tooManyFlaws) {
            return false;
        }
    }
}
