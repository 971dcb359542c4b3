package proofplay.api.verifier;

import java.util.List;
import java.util.Map;
import proofplay.rules.tree.Flaw;

/** A level's canonical keys and its identity, which mean nothing if there are flaws. */
public record ReadResponse(Map<String, Object> content, String identity, List<Flaw> flaws) {}
