package proofplay.service;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import proofplay.api.IdempotencyHeaders;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.testing.AccessRules;
import proofplay.testing.Calls;
import proofplay.testing.RouteCalls;
import proofplay.testing.Samples;

/** Sends every writing route again, with its idempotency key and without, and holds what each repeat does to repeats.txt. */
class RepeatedRequestsTest {
    /** Has the database name each table in which a statement really changes a row. Two queues are left out, since a job there may have run by the repeat or not. */
    private static final String WATCH = """
            create function note_change() returns trigger language plpgsql as $$
            begin
                if old::text is distinct from new::text then raise notice 'changed %', tg_table_name; end if;
                return null;
            end $$;
            do $$ declare name text; begin
                for name in select tablename from pg_tables where schemaname = 'public' and tablename not in ('idempotency_key', 'admin_job', 'background_job') loop
                    execute format('create trigger note_change after insert or update or delete on %I for each row execute function note_change()', name);
                    commit;
                end loop;
            end $$""";

    private final TestSite site = TestSite.shared();

    /** {@code changed} names the tables in which the request changed a row. */
    private record Sent(HttpResponse<String> answer, String changed) {
        String outcome() {
            return answer.statusCode() + (changed.isEmpty() ? "" : " " + changed);
        }
    }

    @Test
    void everyWritingRouteStatesWhatItsRepeatDoes() throws IOException {
        List<String> writing = new ArrayList<>();
        Json.MAPPER
                .readTree(Calls.raw("GET", site.url() + "/api/v1/openapi.json", "")
                        .body())
                .get("paths")
                .forEachEntry((path, methods) -> methods.propertyNames().stream()
                        .filter(method -> !method.equals("get"))
                        .forEach(method -> writing.add(AccessRules.shape(
                                method.toUpperCase(Locale.ROOT) + " " + path.replace("/api/v1", "")))));

        assertThat(stated().keySet()).containsExactlyInAnyOrderElementsOf(writing);
    }

    @Test
    void everyRepeatDoesWhatIsStated() throws Exception {
        Map<String, String> stated = stated();
        List<String> different = new ArrayList<>();
        for (String statement : WATCH.split(";\n(?=do)", -1)) {
            site.execute(statement);
        }
        try (RouteScript script = new RouteScript(site)) {
            for (RouteScript.Row row : RouteScript.rows()) {
                if (!row.method().equals("GET")) {
                    String found = repeat(script.prepare(row));
                    if (!found.equals(stated.get(row.shape()))) {
                        different.add(row.method() + " " + row.path() + " | " + found);
                    }
                }
            }
        } finally {
            site.execute("drop function note_change cascade");
        }

        assertThat(different).isEmpty();
    }

    /** Sends a call three times: with a key, with that key again, and with none. */
    private String repeat(RouteCalls.Prepared call) {
        String key = UUID.randomUUID().toString();
        HttpResponse<String> first = call.send(IdempotencyHeaders.KEY, key);
        assertThat(first.statusCode()).as("%s: %s", first, first.body()).isBetween(200, 204);
        Sent keyed = watch(request -> call.send(RequestIds.HEADER, request, IdempotencyHeaders.KEY, key));
        Sent bare = watch(request -> call.send(RequestIds.HEADER, request));
        boolean replayed =
                keyed.answer().headers().firstValue(IdempotencyHeaders.REPLAYED).isPresent()
                        && keyed.answer().statusCode() == first.statusCode()
                        && keyed.answer().body().equals(first.body())
                        && keyed.changed().isEmpty();
        return (replayed ? "first" : keyed.outcome()) + " | " + bare.outcome();
    }

    private Sent watch(Function<String, HttpResponse<String>> call) {
        AtomicReference<HttpResponse<String>> answer = new AtomicReference<>();
        site.queries().during(request -> answer.set(call.apply(request)));
        return new Sent(
                answer.get(),
                site.queries().notices().stream()
                        .filter(notice -> notice.startsWith("changed "))
                        .map(notice -> notice.substring("changed ".length()))
                        .distinct()
                        .sorted()
                        .collect(joining(" ")));
    }

    private static Map<String, String> stated() throws IOException {
        return Files.readAllLines(Samples.ROOT.resolve("level-service/src/test/resources/repeats.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" *\\| *", -1))
                .collect(toMap(cells -> AccessRules.shape(cells[0]), cells -> cells[1] + " | " + cells[2]));
    }
}
