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

    /** A level to publish. {@code audience} and {@code licence} are the API's words. */
    record Upload(
            Draft draft, Level level, @Nullable Solution solution, String audience, String licence, String changelog) {}

    /** An upload that the server has. Unless it is {@code proved}, the server is still looking for a solution. */
    record Published(String id, boolean proved) {}

    /** Who is signed in; empty for a visitor. */
    String member();

    /** The member's drafts, with empty texts. */
    void list(Consumer<List<Draft>> done, Failed failed);

    void fetch(long id, Consumer<Draft> done, Failed failed);

    /** Starts a draft whose id is 0, and otherwise replaces it. The answer has its id and revision. */
    void save(Draft draft, Consumer<Draft> done, Failed failed);

    void delete(long id, Runnable done, Failed failed);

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

    /** A version that the server rejects counts as failed. */
    void publish(Upload upload, Consumer<Published> done, Failed failed);
}
