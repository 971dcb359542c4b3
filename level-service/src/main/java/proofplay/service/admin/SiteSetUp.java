package proofplay.service.admin;

import static org.springframework.http.HttpStatus.CONFLICT;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.Json;
import proofplay.api.wire.site.SettingValues;
import proofplay.service.access.Caller;
import proofplay.service.accounts.SecondFactors;
import proofplay.service.http.Refusal;
import proofplay.service.moderation.AuditLog;
import proofplay.service.settings.Settings;
import tools.jackson.databind.JsonNode;

/** Changes how the site is set up, and notes each change in the audit log, within one transaction. */
@Service
@Transactional
class SiteSetUp {
    private final Settings settings;
    private final SecondFactors secondFactors;
    private final AuditLog log;

    SiteSetUp(Settings settings, SecondFactors secondFactors, AuditLog log) {
        this.settings = settings;
        this.secondFactors = secondFactors;
        this.log = log;
    }

    void configure(Caller admin, SettingValues given) {
        if (Boolean.TRUE.equals(given.staffSecondFactor()) && !secondFactors.isInUse(admin.id())) {
            throw new Refusal(CONFLICT, "Set up your own second factor first, or you would lose your role.");
        }
        JsonNode before = Json.MAPPER.valueToTree(settings.values());
        settings.change(given);
        String changes = Json.MAPPER
                .valueToTree(settings.values())
                .propertyStream()
                .filter(setting -> !setting.getValue().equals(before.get(setting.getKey())))
                .map(setting -> setting.getKey() + ": " + setting.getValue())
                .collect(Collectors.joining(", "));
        if (!changes.isEmpty()) {
            note(admin, changes);
        }
    }

    void logged(Caller admin, String words, Runnable change) {
        change.run();
        note(admin, words);
    }

    /** {@code change} says whether it changed anything. */
    void loggedIfChanged(Caller admin, String words, BooleanSupplier change) {
        if (change.getAsBoolean()) {
            note(admin, words);
        }
    }

    <T> T logged(Caller admin, Supplier<T> change, Function<T, String> words) {
        T made = change.get();
        note(admin, words.apply(made));
        return made;
    }

    void note(Caller admin, String words) {
        log.note(admin, "settings", null, words);
    }
}
