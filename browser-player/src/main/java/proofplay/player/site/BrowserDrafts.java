package proofplay.player.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.player.backend.Dom;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.PublishOptions;

/** Drafts in the browser's storage. Levels on the shelf give way to them. */
public final class BrowserDrafts implements DraftStore {
    private static final Store DRAFTS = Store.evictingLevels("draft");

    @Override
    public List<Draft> all() {
        return DRAFTS.keys().stream().map(this::find).flatMap(Optional::stream).toList();
    }

    @Override
    public Optional<Draft> find(String key) {
        Json kept = Json.parse(DRAFTS.get(key));
        return kept.tree() == null
                ? Optional.empty()
                : Optional.of(read(key, kept, kept.get("savedAt").number()));
    }

    @Override
    public boolean put(Draft draft) {
        if (draft.owner().isEmpty() && DRAFTS.get(draft.key()).isEmpty()) {
            Dom.askToKeepStorage();
        }
        return DRAFTS.put(draft.key(), write(draft));
    }

    @Override
    public void remove(String key) {
        DRAFTS.remove(key);
    }

    @Override
    public long now() {
        return System.currentTimeMillis();
    }

    /** The site's drafts have the same keys. */
    static Draft read(String key, Json draft, long savedAt) {
        return new Draft(
                key,
                draft.get("owner").text(),
                draft.get("id").number(),
                draft.get("revision").number(),
                new Origin(
                        draft.get("updates").text(),
                        (int) draft.get("base").number(),
                        draft.get("remixOf").text(),
                        draft.get("copyOf").number()),
                contents(draft),
                draft.get("unanswered").tree() == null ? null : contents(draft.get("unanswered")),
                savedAt);
    }

    static String write(Draft draft) {
        Map<String, Object> tree = tree(draft.contents());
        tree.put("owner", draft.owner());
        tree.put("id", draft.id());
        tree.put("revision", draft.revision());
        tree.put("updates", draft.origin().updates());
        tree.put("base", draft.origin().base());
        tree.put("remixOf", draft.origin().remixOf());
        tree.put("copyOf", draft.origin().copyOf());
        tree.put("savedAt", draft.savedAt());
        Contents unanswered = draft.unanswered();
        if (unanswered != null) {
            tree.put("unanswered", tree(unanswered));
        }
        return Json.write(tree);
    }

    static Map<String, Object> tree(PublishOptions options) {
        return Map.of(
                "visibility", options.visibility(), "licence", options.licence(), "changelog", options.changelog());
    }

    private static Map<String, Object> tree(Contents contents) {
        return new HashMap<>(Map.of(
                "title",
                contents.title(),
                "level",
                contents.level(),
                "solution",
                contents.solution(),
                "options",
                tree(contents.options())));
    }

    private static Contents contents(Json draft) {
        Json options = draft.get("options");
        return new Contents(
                draft.get("title").text(),
                draft.get("level").text(),
                draft.get("solution").text(),
                new PublishOptions(
                        options.get("visibility").text(),
                        options.get("licence").text(),
                        options.get("changelog").text()));
    }
}
