package proofplay.rules.synapse;

import proofplay.rules.Verdict;

/** What a solution amounts to on a level: a legal position, or a broken rule. */
public sealed interface Ruling permits Position, Violation {
    Verdict verdict();
}
