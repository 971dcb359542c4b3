package proofplay.verifier;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.verifier.PackageReport;
import proofplay.api.verifier.ReadRequest;
import proofplay.api.verifier.ReadResponse;
import proofplay.api.verifier.Requester;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.Level;
import proofplay.rules.packaged.OutsideGame;
import proofplay.rules.tree.Flaw;
import proofplay.rules.tree.InvalidTreeException;
import proofplay.rules.tree.Value;
import proofplay.rules.wasm.Trap;
import proofplay.wasm.GamePackage;
import proofplay.wasm.Inspection;

/** Runs packages for level-service, which never does. */
@RestController
class PackageController {
    private final Packages packages;

    PackageController(Packages packages) {
        this.packages = packages;
    }

    @PostMapping(PackageReport.PATH)
    PackageReport inspect(HttpServletRequest http) throws IOException {
        Requester requester = Requests.requester(http);
        Packages.Rules rules = packages.add(Requests.bytes(http.getInputStream(), PackageInfo.MAX_BYTES), requester);
        GamePackage file = Objects.requireNonNull(rules.file);
        return packages.inTurn(
                rules,
                requester,
                () -> new PackageReport(
                        file.info(),
                        file.module(),
                        file.art().orElse(null),
                        file.starters().stream()
                                .flatMap(starter -> canonical(file, starter).stream())
                                .toList(),
                        warnings(file)));
    }

    @PostMapping(ReadRequest.PATH)
    ReadResponse read(HttpServletRequest http) throws IOException {
        Packages.Rules rules = packages.of(http);
        Value content = Value.root(Requests.read(http.getInputStream(), ReadRequest.class, "content")
                .content());
        GamePackage file = rules.file;
        if (file == null) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The request names no package.");
        }
        try {
            return packages.inTurn(rules, Requests.requester(http), () -> {
                OutsideGame.Reading reading = file.game().read(content);
                content.stopOnFlaws();
                return new ReadResponse(reading.content(), reading.identity().get(), List.of());
            });
        } catch (Trap trap) {
            return new ReadResponse(Map.of(), "", List.of(new Flaw("", trap.getMessage())));
        } catch (InvalidTreeException e) {
            return new ReadResponse(Map.of(), "", e.flaws());
        }
    }

    private static List<String> warnings(GamePackage file) {
        List<String> warnings = new ArrayList<>();
        for (Inspection.Finding finding : Inspection.of(file)) {
            String words = finding.check() + ": " + finding.detail();
            if (finding.spoilsProofs()) {
                throw new ResponseStatusException(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "The search would give false proofs with this package. " + words);
            }
            if (!finding.passed()) {
                warnings.add(words);
            }
        }
        return warnings;
    }

    private static Optional<PackageReport.Starter> canonical(GamePackage file, GamePackage.Starter starter) {
        try {
            Level level = GameFiles.readNewLevel(file.games(), starter.level()).value();
            String solution = starter.solution().length == 0
                    ? ""
                    : GameFiles.toJson(GameFiles.readSolution(file.game(), starter.solution())
                            .value());
            return Optional.of(new PackageReport.Starter(starter.name(), GameFiles.toJson(level), solution))
                    .filter(any -> level.game().equals(file.game()));
        } catch (InvalidFileException amongTheWarnings) {
            return Optional.empty();
        }
    }
}
