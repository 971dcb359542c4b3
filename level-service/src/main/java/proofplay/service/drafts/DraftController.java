package proofplay.service.drafts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;
import static proofplay.service.access.Who.MEMBER;
import static proofplay.service.access.Who.SIGNED_IN;

import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import proofplay.api.files.FileKind;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Draft;
import proofplay.api.wire.Page;
import proofplay.rules.LevelInfo;
import proofplay.service.access.Allow;
import proofplay.service.access.Limit;
import proofplay.service.accounts.Account;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Given;
import proofplay.service.http.Refusal;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Publishing;
import proofplay.service.publishing.StoredLevel;
import proofplay.service.publishing.Visibility;

/** Keeps an author's drafts, valid or not. */
@RestController
@RequestMapping("/api/v1/me/drafts")
class DraftController {
    private static final int MOST = 50;

    private final Sql sql;
    private final Visibility visibility;
    private final Publishing publishing;

    DraftController(Sql sql, Visibility visibility, Publishing publishing) {
        this.sql = sql;
        this.visibility = visibility;
        this.publishing = publishing;
    }

    @Allow(SIGNED_IN)
    @GetMapping
    Page<Draft> drafts(@AuthenticationPrincipal Account caller) {
        return new Page<>(
                sql.list(
                        Draft.class,
                        "select id, title, '' as level, '' as solution, updates, remix_of, revision, saved_at from draft where account_id = ? order by saved_at desc",
                        caller.id()),
                null);
    }

    @Allow(SIGNED_IN)
    @GetMapping("/{draft}")
    Draft draft(@AuthenticationPrincipal Account caller, @PathVariable String draft) {
        return sql.first(
                        Draft.class,
                        "select * from draft where id = ? and account_id = ?",
                        Given.id(draft),
                        caller.id())
                .orElseThrow(() -> Refusal.noSuch("draft of yours with this id"));
    }

    @Transactional
    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(CREATED)
    Draft start(
            @AuthenticationPrincipal Account caller,
            @RequestParam(defaultValue = "") String title,
            @RequestPart MultipartFile level,
            @RequestPart MultipartFile solution,
            @RequestParam(defaultValue = "") String updates,
            @RequestParam(defaultValue = "") String remixOf)
            throws IOException {
        StoredLevel updated = updates.isBlank() ? null : visibility.level(updates, caller);
        if (updated != null) {
            updated.requireAuthor(caller, "make a new version of");
        }
        sql.lock("drafts of " + caller.id());
        if (sql.number("select count(*) from draft where account_id = ?", caller.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You have " + MOST + " drafts, which is the limit. Delete one first.");
        }
        return sql.one(
                Draft.class,
                "insert into draft (account_id, title, level, solution, updates, remix_of) values (?, ?, ?, ?, ?, ?) returning *",
                caller.id(),
                Given.text("title", title, LevelInfo.MAX_TITLE),
                text(FileKind.LEVEL, level),
                text(FileKind.SOLUTION, solution),
                updated == null ? null : updated.id(),
                remixOf.isBlank() ? null : publishing.remixable(remixOf, caller).id());
    }

    @Allow(value = MEMBER, limits = Limit.EDITS)
    @PutMapping(path = "/{draft}", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    Draft save(
            @AuthenticationPrincipal Account caller,
            @PathVariable String draft,
            @RequestParam long revision,
            @RequestParam(defaultValue = "") String title,
            @RequestPart MultipartFile level,
            @RequestPart MultipartFile solution)
            throws IOException {
        return sql.first(
                        Draft.class,
                        "update draft set title = ?, level = ?, solution = ?, revision = revision + 1, saved_at = now() where id = ? and revision = ? returning *",
                        Given.text("title", title, LevelInfo.MAX_TITLE),
                        text(FileKind.LEVEL, level),
                        text(FileKind.SOLUTION, solution),
                        draft(caller, draft).id(),
                        revision)
                .orElseThrow(() -> new Refusal(CONFLICT, "This draft has since been saved from somewhere else."));
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/{draft}")
    @ResponseStatus(NO_CONTENT)
    void delete(@AuthenticationPrincipal Account caller, @PathVariable String draft) {
        sql.update("delete from draft where id = ?", draft(caller, draft).id());
    }

    private static String text(FileKind kind, MultipartFile file) throws IOException {
        String text =
                GameFiles.text(BodyLimit.read(kind, file.getInputStream())).value();
        if (text.indexOf('\0') >= 0) {
            throw new Refusal(
                    UNPROCESSABLE_CONTENT, "The " + kind.word() + " holds a NUL character, so it is not text.");
        }
        return text;
    }
}
