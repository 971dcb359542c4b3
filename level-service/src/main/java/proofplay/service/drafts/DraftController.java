package proofplay.service.drafts;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.SIGNED_IN;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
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
import proofplay.api.wire.Audience;
import proofplay.api.wire.Draft;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Page;
import proofplay.api.wire.account.Scope;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.drafts.Draft.Content;
import proofplay.service.http.BodyLimit;
import proofplay.service.http.Input;
import proofplay.service.ids.DraftId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Saving and reading one's drafts. */
@RestController
@RequestMapping("/api/v1/me/drafts")
class DraftController {
    private final Drafts drafts;

    DraftController(Drafts drafts) {
        this.drafts = drafts;
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping
    Page<Draft> drafts(@AuthenticationPrincipal Caller caller) {
        return new Page<>(
                drafts.of(caller).stream()
                        .map(DraftRepository.Heading::withEmptyTexts)
                        .toList(),
                null);
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @GetMapping("/{draft}")
    Draft draft(@AuthenticationPrincipal Caller caller, @PathVariable String draft) {
        return drafts.own(caller, new DraftId(Input.id(draft))).whole();
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(CREATED)
    Draft startDraft(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "") String title,
            @RequestPart MultipartFile level,
            @RequestPart MultipartFile solution,
            @RequestParam(defaultValue = "") String encoding,
            @RequestParam(defaultValue = "") String updates,
            @RequestParam(required = false) @Nullable Integer base,
            @RequestParam(defaultValue = "") String remixOf,
            @RequestParam(required = false) @Nullable Long copyOf,
            @RequestParam(defaultValue = "") String visibility,
            @RequestParam(defaultValue = "") String licence,
            @RequestParam(defaultValue = "") String changelog)
            throws IOException {
        return drafts.start(
                        caller,
                        content(title, level, solution, encoding, options(visibility, licence, changelog)),
                        new Drafts.Source(updates, base, remixOf, copyOf == null ? null : new DraftId(copyOf)))
                .whole();
    }

    @Allow(value = MEMBER, scopes = Scope.PUBLISH)
    @RateLimited(Limit.EDITS)
    @PutMapping(path = "/{draft}", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    Draft save(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String draft,
            @RequestParam long revision,
            @RequestParam(defaultValue = "") String title,
            @RequestPart MultipartFile level,
            @RequestPart MultipartFile solution,
            @RequestParam(defaultValue = "") String encoding,
            @RequestParam(defaultValue = "") String visibility,
            @RequestParam(defaultValue = "") String licence,
            @RequestParam(defaultValue = "") String changelog)
            throws IOException {
        return drafts.save(
                        caller,
                        new DraftId(Input.id(draft)),
                        revision,
                        content(title, level, solution, encoding, options(visibility, licence, changelog)))
                .whole();
    }

    @Allow(value = SIGNED_IN, scopes = Scope.PUBLISH)
    @DeleteMapping("/{draft}")
    @ResponseStatus(NO_CONTENT)
    void deleteDraft(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String draft,
            @RequestParam(required = false) @Nullable Long revision) {
        drafts.delete(caller, new DraftId(Input.id(draft)), revision);
    }

    private static DraftOptions options(String visibility, String licence, String changelog) {
        Audience audience = Input.word("visibility", Audience.class, visibility);
        Licence chosen = Input.word("licence", Licence.class, licence);
        return new DraftOptions(
                audience == null ? "" : audience.word(), chosen == null ? "" : chosen.word(), changelog);
    }

    private static Content content(
            String title, MultipartFile level, MultipartFile solution, String encoding, DraftOptions options)
            throws IOException {
        return new Content(
                title, text(FileKind.LEVEL, level, encoding), text(FileKind.SOLUTION, solution, encoding), options);
    }

    private static String text(FileKind kind, MultipartFile file, String encoding) throws IOException {
        return GameFiles.clearText(kind, BodyLimit.read(kind, file, encoding));
    }
}
