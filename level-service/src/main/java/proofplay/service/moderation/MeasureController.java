package proofplay.service.moderation;

import static org.springframework.http.HttpStatus.CREATED;
import static proofplay.service.access.Authority.MODERATOR;

import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.Reason;
import proofplay.api.wire.moderation.LogEntry;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Options;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ids.AuditEntryId;

/** Acting, reversing, and reading the audit log. */
@RestController
@RequestMapping("/api/v1/moderation")
class MeasureController {
    private final Measures measures;
    private final AuditLog log;
    private final MeasureOptions options;

    MeasureController(Measures measures, AuditLog log, MeasureOptions options) {
        this.measures = measures;
        this.log = log;
        this.options = options;
    }

    @Allow(MODERATOR)
    @PostMapping("/actions")
    @ResponseStatus(CREATED)
    Page<LogEntry> act(@AuthenticationPrincipal Caller caller, @RequestBody Order order) {
        return new Page<>(measures.take(caller, order), null);
    }

    @Allow(MODERATOR)
    @PostMapping("/actions/{action}/reversal")
    @ResponseStatus(CREATED)
    LogEntry reverse(@AuthenticationPrincipal Caller caller, @PathVariable long action, @RequestBody Reason given) {
        return measures.reverse(caller, new AuditEntryId(action), given.reason());
    }

    @Allow(MODERATOR)
    @PostMapping("/levels/{id}/hide")
    Page<LogEntry> hide(@AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody Reason given) {
        return act(caller, Order.of(Measure.HIDE, new Subject(Subject.Kind.LEVEL, id), given.reason()));
    }

    @Allow(MODERATOR)
    @PostMapping("/levels/{id}/restore")
    Page<LogEntry> restore(@AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody Reason given) {
        return new Page<>(measures.restore(caller, id, given.reason()), null);
    }

    @Allow(MODERATOR)
    @GetMapping("/log")
    Page<LogEntry> log(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "") String q,
            @ParameterObject Paging paging) {
        return log.search(caller, q, paging);
    }

    @Allow(MODERATOR)
    @GetMapping("/options")
    Options options(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "level") String kind,
            @RequestParam String id) {
        return options.of(
                caller, new Subject(Input.present("subject's kind", Input.word("kind", Subject.Kind.class, kind)), id));
    }
}
