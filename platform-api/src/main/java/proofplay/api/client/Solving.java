package proofplay.api.client;

import org.jspecify.annotations.Nullable;
import proofplay.api.Json;
import proofplay.api.verifier.HintResponse;
import proofplay.api.verifier.SolveResponse;
import proofplay.api.wire.Analysis;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.rules.Games;
import proofplay.rules.Solution;
import tools.jackson.core.type.TypeReference;

/** Calls that the server's solver answers. A review or a hint can take many seconds, and is refused with 503 while the solver is busy. */
public final class Solving {
    private final Transport transport;

    Solving(Transport transport) {
        this.transport = transport;
    }

    /** Studies a level without publishing it. */
    public SolveResponse review(byte[] level, byte @Nullable [] solution) {
        return transport.call(
                "POST",
                Route.of("reviews"),
                new Multipart().file("level", level).file("solution", solution).finish(),
                new TypeReference<>() {});
    }

    /** One next step from a position. */
    public HintResponse hint(String id, int version, Solution position) {
        return hint(id, version, Json.MAPPER.writeValueAsBytes(Games.toTree(position)));
    }

    /** The same with the position's file, for a program that does not have the game. */
    public HintResponse hint(String id, int version, byte[] position) {
        return transport.call(
                "POST",
                Route.of("levels", id, "versions", version, "hints"),
                new Body("application/json", position),
                new TypeReference<>() {});
    }

    public Analysis analysis(String id, int version) {
        return transport.get(Route.of("levels", id, "versions", version, "analysis"), new TypeReference<>() {});
    }

    /** The latest daily level of each game that has one. */
    public Page<LevelSummary> daily() {
        return transport.get(Route.of("daily"), new TypeReference<>() {});
    }
}
