package proofplay.web.editor;

import static proofplay.view.Texts.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import proofplay.api.Json;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Draft;
import proofplay.api.wire.LevelSummary;
import proofplay.rules.Game;
import proofplay.rules.LevelInfo;
import proofplay.web.editor.work.LevelText;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;
import tools.jackson.core.type.TypeReference;

/** The ways in which a draft begins. Each stores it and opens the editor. */
public final class Drafts {
    private Drafts() {}

    public static void remix(ProofplayClient api, LevelSummary level, int version) {
        Map<String, Object> tree = tree(api, level.id(), version);
        String title = Words.shortened(tr("Remix of {0}", level.title()), LevelInfo.MAX_TITLE);
        tree.put("title", title);
        open(api.authoring().startDraft(title, LevelText.of(tree), "", null, level.id()));
    }

    public static void revise(ProofplayClient api, LevelSummary level) {
        int version = Objects.requireNonNull(level.version());
        open(api.authoring()
                .startDraft(
                        level.title(),
                        LevelText.of(tree(api, level.id(), version)),
                        api.authoring().proof(level.id(), version),
                        level.id(),
                        null));
    }

    /** Starts from the game's first starter level, which shows what a file of that game looks like. */
    static void fresh(ProofplayClient api, Game game) {
        Map<String, Object> tree = api
                .levels(LevelQuery.ALL
                        .game(game.id())
                        .author(Words.SYSTEM_ACCOUNT)
                        .tag("starter")
                        .limit(1))
                .items()
                .stream()
                .findFirst()
                .map(first -> tree(api, first.id(), Objects.requireNonNull(first.version())))
                .orElseGet(() -> new LinkedHashMap<>(Map.of("format", game.format(), "game", game.id())));
        tree.put("title", tr("Untitled"));
        tree.keySet().removeAll(Set.of("description", "tags"));
        open(api.authoring().startDraft(tr("Untitled"), LevelText.of(tree), "", null, null));
    }

    private static Map<String, Object> tree(ProofplayClient api, String id, int version) {
        return Json.MAPPER.readValue(api.download(id, version), new TypeReference<>() {});
    }

    private static void open(Draft draft) {
        Parts.go("/editor/" + draft.id());
    }
}
