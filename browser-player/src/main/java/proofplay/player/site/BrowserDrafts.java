package proofplay.player.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.player.backend.Dom;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;

/** Drafts in the browser's storage. Levels on the shelf give way to them. */
public final class BrowserDrafts implements DraftStore {
    private static final Store DRAFTS = new Store("draft");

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
        String text = write(draft);
        while (!DRAFTS.put(draft.key(), text)) {
            if (!Shelf.makeRoom()) {
                return false;
            }
        }
        return true;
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
                draft.get("updates").text(),
                draft.get("remixOf").text(),
                new Contents(
                        draft.get("title").text(),
                        draft.get("level").text(),
                        draft.get("solution").text()),
                savedAt);
    }

    static String write(Draft draft) {
        Contents contents = draft.contents();
        return Json.write(Map.of(
                "owner",
                draft.owner(),
                "id",
                draft.id(),
                "revision",
                draft.revision(),
                "updates",
                draft.updates(),
                "remixOf",
                draft.remixOf(),
                "title",
                contents.title(),
                "level",
                contents.level(),
                "solution",
                contents.solution(),
                "savedAt",
                draft.savedAt()));
    }
}
