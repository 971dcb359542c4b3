package proofplay.player.site;

import static proofplay.view.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSDate;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Review;

/** The editor's calls, made to the site that served the page. */
public final class SiteServer implements Server {
    /** Whether a text is as {@link #write} gives it, and so needs no reader of YAML. */
    public static boolean isWritten(String text) {
        return text.startsWith("{\"format\":") && text.indexOf('\n') < 0;
    }

    @Override
    public String member() {
        return Member.lastName();
    }

    @Override
    public void list(Consumer<List<Draft>> done, Failed failed) {
        Http.MEMBER.get(
                "me/drafts",
                answered(
                        page -> done.accept(page.get("items").items().stream()
                                .map(SiteServer::draft)
                                .toList()),
                        failed));
    }

    @Override
    public void fetch(long id, Consumer<Draft> done, Failed failed) {
        Http.MEMBER.get("me/drafts/" + id, answered(draft -> done.accept(draft(draft)), failed));
    }

    @Override
    public void save(Draft draft, Consumer<Draft> done, Failed failed) {
        Http.PLAYER.post("drafts", BrowserDrafts.write(draft), answered(saved -> done.accept(draft(saved)), failed));
    }

    @Override
    public void delete(long id, long revision, Runnable done, Failed failed) {
        Http.PLAYER.post(
                "drafts/" + id + "/deletion?revision=" + revision, "{}", answered(nothing -> done.run(), failed));
    }

    @Override
    public String write(Map<String, Object> tree) {
        return Json.write(tree);
    }

    @Override
    public void read(Contents contents, Consumer<Reading> done, Failed failed) {
        Object level =
                isWritten(contents.level()) ? Json.parse(contents.level()).tree() : null;
        Object solution =
                isWritten(contents.solution()) ? Json.parse(contents.solution()).tree() : null;
        if (level != null && (solution != null || contents.solution().isBlank())) {
            withGame(contents, level, solution, List.of(), done, failed);
            return;
        }
        Http.PUBLIC.upload(
                "readings",
                contents.level(),
                contents.solution(),
                answered(
                        reading -> withGame(
                                contents,
                                reading.get("level").tree(),
                                reading.get("solution").tree(),
                                reading.get("errors").items().stream()
                                        .map(SiteServer::error)
                                        .toList(),
                                done,
                                failed),
                        failed));
    }

    @Override
    public void review(Level level, @Nullable Solution own, Consumer<Review> done, Failed failed) {
        Http.PLAYER.post(
                "reviews",
                Json.write(files(level, own)),
                answered(
                        found -> {
                            Json best = found.get("best");
                            Object solution = Json.parse(
                                            best.tree() == null
                                                    ? found.get("attempt").text()
                                                    : best.get("solution").text())
                                    .tree();
                            Review.Status status = best.tree() != null
                                    ? (best.get("optimal").text().equals("true")
                                            ? Review.Status.OPTIMAL
                                            : Review.Status.SOLVED)
                                    : found.get("status").text().equals("unsolvable")
                                            ? Review.Status.IMPOSSIBLE
                                            : Review.Status.UNKNOWN;
                            done.accept(new Review(
                                    level,
                                    status,
                                    solution == null ? null : Games.readSolution(level.game(), solution),
                                    best.get("par").numbers(),
                                    found.get("reason").text(),
                                    found.get("shortcut").text().equals("true"),
                                    found.get("unneeded").texts(),
                                    Review.table(
                                            found.get("report").get("columns").texts(),
                                            found.get("report").get("rows").items().stream()
                                                    .map(Json::texts)
                                                    .toList())));
                        },
                        failed));
    }

    @Override
    public void sharedBoard(String id, Level level, Consumer<Integer> done, Failed failed) {
        Http.PLAYER.post(
                "levels/" + id + "/shared-board",
                Json.write(files(level, null)),
                answered(found -> done.accept((int) found.get("version").number()), failed));
    }

    @Override
    public void details(String id, int version, Consumer<VersionDetails> done, Failed failed) {
        Http.MEMBER.get(
                "levels/" + id + (version == 0 ? "" : "/versions/" + version + "/file"),
                answered(
                        level -> done.accept(new VersionDetails(
                                version == 0 ? (int) level.get("version").number() : version,
                                level.get("title").text(),
                                level.get("description").text(),
                                level.get("tags").texts())),
                        failed));
    }

    @Override
    public void publish(Upload upload, Consumer<Published> done, Failed failed) {
        Map<String, Object> body = files(upload.level(), upload.solution());
        body.put("options", BrowserDrafts.tree(upload.options()));
        body.put("owner", upload.draft().owner());
        body.put("draft", upload.draft().id());
        body.put("updates", upload.draft().origin().updates());
        body.put("base", upload.base());
        body.put("remixOf", upload.draft().origin().remixOf());
        Http.PLAYER.post(
                "releases",
                Json.write(body),
                answered(
                        version -> done.accept(new Published(
                                version.get("id").text(),
                                (int) version.get("version").number(),
                                version.get("status").text().equals("published"))),
                        failed));
    }

    private static void withGame(
            Contents contents,
            @Nullable Object level,
            @Nullable Object solution,
            List<String> errors,
            Consumer<Reading> done,
            Failed failed) {
        Packages.newest(
                level == null
                        ? Contents.gameIn(contents.level())
                        : new Json(level).get("game").text().strip(),
                games -> done.accept(new Reading(games, level, solution, errors)),
                failed);
    }

    private static Map<String, Object> files(Level level, @Nullable Solution solution) {
        return new HashMap<>(Map.of(
                "level",
                Json.write(Games.toTree(level)),
                "solution",
                solution == null ? "" : Json.write(Games.toTree(solution))));
    }

    private static Draft draft(Json draft) {
        return BrowserDrafts.read(
                "", draft, (long) JSDate.parse(draft.get("savedAt").text()));
    }

    private static String error(Json error) {
        String place = Stream.of(
                        error.get("line").tree() == null
                                ? ""
                                : tr("line {0}", error.get("line").text()),
                        error.get("path").text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        String words =
                (place.isEmpty() ? "" : place + ": ") + error.get("message").text();
        return error.get("file").text().equals("level") ? words : tr("In the solution file: {0}", words);
    }

    private static Consumer<Http.Answer> answered(Consumer<Json> done, Failed failed) {
        return answer -> {
            if (answer.isOk()) {
                done.accept(answer.json());
            } else {
                if (answer.status() == 401) {
                    Member.ask(presence -> {});
                }
                failed.with(answer.status(), answer.problem());
            }
        };
    }
}
