package proofplay.view.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proofplay.rules.LevelInfo;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.Server;

/** One member's drafts and levels in memory, by the rules that level-service's own tests hold it to. */
final class FakeService {
    /** A refusal, with its HTTP status. */
    static final class Refused extends RuntimeException {
        final int status;

        Refused(int status) {
            this.status = status;
        }
    }

    final Map<Long, Draft> drafts = new LinkedHashMap<>();
    final Map<String, List<Server.VersionDetails>> levels = new LinkedHashMap<>();
    final Map<String, Object> trees = new HashMap<>();
    long clock = 1000;

    Draft draft(long id) {
        return Optional.ofNullable(drafts.get(id)).orElseThrow(() -> new Refused(404));
    }

    Draft save(Draft sent) {
        if (sent.id() == 0) {
            return start(sent);
        }
        Draft before = draft(sent.id());
        if (before.revision() == sent.revision()) {
            return put(sent.id(), sent.revision() + 1, before.origin(), sent.contents());
        }
        if (before.contents().equals(sent.contents())) {
            return before;
        }
        throw new Refused(409);
    }

    void delete(long id, long revision) {
        if (draft(id).revision() != revision) {
            throw new Refused(409);
        }
        drafts.remove(id);
    }

    Server.VersionDetails details(String id, int version) {
        List<Server.VersionDetails> versions =
                Optional.ofNullable(levels.get(id)).orElseThrow(() -> new Refused(404));
        return versions.get((version == 0 ? versions.size() : version) - 1);
    }

    Server.Published publish(Server.Upload upload) {
        Draft draft = drafts.get(upload.draft().id());
        String updates = (draft == null ? upload.draft() : draft).origin().updates();
        String id = updates.isEmpty() ? "level" + levels.size() : updates;
        LevelInfo info = upload.level().info();
        int version = addVersion(id, info.title(), info.description(), info.tags());
        if (draft != null) {
            put(
                    draft.id(),
                    draft.revision(),
                    new Origin(id, version, draft.origin().remixOf(), 0),
                    draft.contents());
        }
        return new Server.Published(id, version, true);
    }

    int addVersion(String id, String title, String description, List<String> tags) {
        List<Server.VersionDetails> versions = levels.computeIfAbsent(id, first -> new ArrayList<>());
        versions.add(new Server.VersionDetails(versions.size() + 1, title, description, tags));
        return versions.size();
    }

    private Draft start(Draft sent) {
        Origin from = drafts.getOrDefault(sent.origin().copyOf(), sent).origin();
        Origin origin = new Origin(from.updates(), from.base(), from.remixOf(), 0);
        return drafts.values().stream()
                .filter(twin -> twin.contents().equals(sent.contents())
                        && twin.origin().updates().equals(origin.updates()))
                .findFirst()
                .orElseGet(() -> put(clock++, 1, origin, sent.contents()));
    }

    private Draft put(long id, long revision, Origin origin, Contents contents) {
        drafts.put(id, Draft.fromServer(id, revision, origin, contents, clock++));
        return drafts.get(id);
    }
}
