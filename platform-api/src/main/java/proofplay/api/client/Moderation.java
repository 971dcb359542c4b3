package proofplay.api.client;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.Reason;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Appeal;
import proofplay.api.wire.moderation.Backlog;
import proofplay.api.wire.moderation.CaseFile;
import proofplay.api.wire.moderation.CaseSummary;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Options;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.api.wire.moderation.Subject;
import tools.jackson.core.type.TypeReference;

/** Calls for reporting and appealing, and for the moderators and admins who answer. */
public final class Moderation {
    private final Transport transport;

    Moderation(Transport transport) {
        this.transport = transport;
    }

    public void report(Report report) {
        transport.send("POST", Route.of("reports"), Body.json(report));
    }

    /** What has been done against the caller. */
    public Page<LogEntry> sanctions(@Nullable String cursor) {
        return transport.get(Route.of("me", "sanctions").with("cursor", cursor), new TypeReference<>() {});
    }

    public void appeal(long sanction, String text) {
        transport.send("POST", Route.of("me", "sanctions", sanction, "appeal"), Body.json(new Reason(text)));
    }

    /** Open cases, most urgent first, or closed ones. */
    public Page<CaseSummary> cases(boolean open, @Nullable String cursor) {
        return transport.get(
                Route.of("moderation", "cases").with("open", open).with("cursor", cursor), new TypeReference<>() {});
    }

    public CaseFile caseFile(long id) {
        return caseFile(id, null);
    }

    /** With the page of its reports that starts at {@code cursor}. */
    public CaseFile caseFile(long id, @Nullable String cursor) {
        return transport.get(Route.of("moderation", "cases", id).with("cursor", cursor), new TypeReference<>() {});
    }

    public Backlog backlog() {
        return transport.get(Route.of("moderation", "backlog"), new TypeReference<>() {});
    }

    public Options options(Subject subject) {
        return transport.get(
                Route.of("moderation", "options")
                        .with("kind", subject.kind().word())
                        .with("id", subject.id()),
                new TypeReference<>() {});
    }

    public void claim(long id, boolean claim) {
        transport.send(claim ? "PUT" : "DELETE", Route.of("moderation", "cases", id, "claim"), null);
    }

    public Page<LogEntry> act(Order order) {
        return transport.call("POST", Route.of("moderation", "actions"), Body.json(order), new TypeReference<>() {});
    }

    public void reverse(long action, String reason) {
        transport.send("POST", Route.of("moderation", "actions", action, "reversal"), Body.json(new Reason(reason)));
    }

    public Page<LogEntry> log(String search, @Nullable String cursor) {
        return transport.get(
                Route.of("moderation", "log").with("q", search).with("cursor", cursor), new TypeReference<>() {});
    }

    /** The open appeals that the caller may decide, oldest first. */
    public Page<Appeal> appeals(@Nullable String cursor) {
        return transport.get(Route.of("moderation", "appeals").with("cursor", cursor), new TypeReference<>() {});
    }

    public void decide(long sanction, Appeal.Decision decision) {
        transport.send("POST", Route.of("moderation", "appeals", sanction, "decision"), Body.json(decision));
    }

    public SiteStatus status() {
        return transport.get(Route.of("admin", "status"), new TypeReference<>() {});
    }

    public void setRole(String name, Role role) {
        transport.send("PUT", Route.of("admin", "staff"), Body.json(new SiteStatus.Staff(name, role)));
    }

    public void configure(SiteStatus.Settings settings) {
        transport.send("PUT", Route.of("admin", "settings"), Body.json(settings));
    }

    public void retry(SiteStatus.FailedJob job) {
        transport.send("POST", Route.of("admin", "jobs", job.name(), job.id(), "retry"), null);
    }

    /** Has one level and its runs simulated again, or every level if {@code level} is blank. */
    public void reverify(String level) {
        transport.send("POST", Route.of("admin", "reverifications").with("level", level), null);
    }
}
