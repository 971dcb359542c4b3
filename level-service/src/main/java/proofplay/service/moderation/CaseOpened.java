package proofplay.service.moderation;

import proofplay.api.wire.moderation.Subject;
import proofplay.service.ids.CaseId;

/** Told within the transaction that puts a case in the queue. {@code reason} is a word, and never a member's text. */
public record CaseOpened(CaseId id, Subject.Kind kind, String reason) {}
