package proofplay.view.drafts;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.edit.Review;

/** What the editor asks of a site. No call blocks: each calls back once, on the frame thread. */
public interface Server {
    /** {@code status} is HTTP's, or 0 if no answer came. */
    interface Failed {
        void with(int status, String why);
    }

    /** A draft's texts as trees, as far as they can be read, and their errors by line. {@code games} has the game that the level names, if that is at hand. */
    record Reading(
            GameRegistry games,
            @Nullable Object level,
            @Nullable Object solution,
            List<String> errors) {}

    /** A level to publish, with the draft that it comes from. {@code base} is the version whose details the author saw, or 0. */
    record Upload(Draft draft, Level level, @Nullable Solution solution, PublishOptions options, int base) {}

    /** An upload that the server has. Unless it is {@code proved}, the server is still looking for a solution. */
    record Published(String id, int version, boolean proved) {}

    /** The title, description and tags of one version of a level. */
    record VersionDetails(int version, String title, String description, List<String> tags) {}

    /** Who is signed in; empty for a visitor. */
    String member();

    /** The member's drafts, with empty texts. */
    void list(Consumer<List<Draft>> done, Failed failed);

    void fetch(long id, Consumer<Draft> done, Failed failed);

    /** Starts a draft whose id is 0, and otherwise replaces it. The answer has its id, revision and origin. A repeat changes nothing. */
    void save(Draft draft, Consumer<Draft> done, Failed failed);

    /** It fails with 409 if the draft has been saved since this revision. */
    void delete(long id, long revision, Runnable done, Failed failed);

    /** A tree as the JSON of a file. */
    String write(Map<String, Object> tree);

    /** It needs no network for texts that {@link #write} gave. */
    void read(Contents contents, Consumer<Reading> done, Failed failed);

    /** The site's solver works for members only, but a front end may have its own. */
    default boolean reviewsForVisitors() {
        return false;
    }

    void review(Level level, @Nullable Solution own, Consumer<Review> done, Failed failed);

    /** The newest published version of a level whose leaderboards this one would share, or 0. */
    void sharedBoard(String id, Level level, Consumer<Integer> done, Failed failed);

    /** Those of the newest published version if {@code version} is 0. */
    void details(String id, int version, Consumer<VersionDetails> done, Failed failed);

    /** A version that the server rejects counts as failed. Every upload of one draft goes to the same level, and a repeat changes nothing. */
    void publish(Upload upload, Consumer<Published> done, Failed failed);
}
