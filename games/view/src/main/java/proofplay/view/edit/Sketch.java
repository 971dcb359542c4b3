package proofplay.view.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A level in the making, which need not be valid. Immutable: an edit gives another. It is handed only parts of its own game. */
public interface Sketch {
    /** The game's own keys, as in {@link proofplay.rules.Level#content}. */
    Map<String, Object> content();

    /** Where two lie at one place, the later is on top. */
    List<Part> parts();

    /** Empty exactly when it is a valid level. */
    List<Problem> problems();

    Change move(Set<Part> parts, int dx, int dy);

    /** Adds copies of another sketch's parts, moved by so much. */
    Change paste(Sketch source, Set<Part> parts, int dx, int dy);

    Sketch without(Set<Part> parts);

    /** Takes a part's {@link Part#grip} to a place. */
    default Change resize(Part part, Spot grip) {
        return new Change.Made(this, Set.of(part));
    }

    /** Those of the whole level. */
    List<Setting> settings();

    /** Those of one or more parts, which they all take when one is changed. */
    List<Setting> settings(Set<Part> chosen);
}
