package proofplay.cli.author;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import proofplay.api.Json;
import proofplay.api.files.Parsed;
import proofplay.api.wire.FileError;

/** Results on standard output, for people or as a JSON object a line. */
public final class Output {
    public static final int NEGATIVE = 1;
    public static final int BAD_INPUT = 2;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    public void result(Object forPrograms, String forPeople) {
        command.commandLine().getOut().println(json ? Json.write(forPrograms) : forPeople);
    }

    public <T> T warnAbout(Path file, Parsed<T> parsed) {
        parsed.warnings().forEach(warning -> System.err.println(file + ": warning: " + warning));
        return parsed.value();
    }

    public int invalid(Path file, List<FileError> errors) {
        return invalid(file.toString(), errors);
    }

    public int invalid(String file, List<FileError> errors) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("valid", false);
        result.put("errors", errors);
        result(
                result,
                errors.stream().map(error -> file + ": " + error.describe()).collect(Collectors.joining("\n")));
        if (errors.stream()
                        .anyMatch(error ->
                                error.file().equals("level") && error.path().equals("game"))
                && command.mixins().values().stream()
                        .anyMatch(mixin -> mixin.userObject() instanceof GameOption game && game.file == null)) {
            System.err.println("For a game that is not built in, name its package with --game FILE.");
        }
        return BAD_INPUT;
    }
}
