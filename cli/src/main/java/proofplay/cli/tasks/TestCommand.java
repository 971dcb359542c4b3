package proofplay.cli.tasks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gets what the tests need, then has Maven run them. */
@Command(name = "test", description = "Run every test and check, or one class or module.")
public final class TestCommand implements Callable<Integer> {
    private static final String ACCEPTANCE = "acceptance";

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A test class, CLASS#METHOD, or a module, to run alone and without the checks.")
    String name = "";

    @Option(names = "--quick", description = "Leave out the acceptance tests. Needs only a JDK.")
    boolean quick;

    @Option(
            names = "--textures",
            paramLabel = "DIR",
            description = "Public texture samples to decode too. Without them, those tests are skipped.")
    Path textures = Path.of("");

    @Option(
            names = "--screenshots",
            description = "Keep pictures of the site's pages in acceptance/target/screenshots.")
    boolean screenshots;

    private Set<TestNeed> lacking = Set.of();

    @Override
    public Integer call() throws IOException {
        Checkout.require("test");
        if (quick && !name.isEmpty()) {
            throw new IllegalArgumentException("Give either --quick or a name.");
        }
        TestSelection selection = name.isEmpty() ? null : TestSelection.find(Checkout.ROOT, name);
        boolean acceptance = selection == null ? !quick : selection.modules().contains(ACCEPTANCE);
        lacking = acceptance ? TestTools.prepare() : Set.of();
        acceptance &= !lacking.contains(TestNeed.SHELL);
        boolean passed;
        if (selection != null) {
            passed = (!acceptance || buildProduct()) && passes(maven(acceptance, selection.mavenArguments()));
        } else if (acceptance) {
            passed = runEverything();
        } else {
            passed = passes(maven(false, List.of("-Pchecks", "-T2")));
        }
        lacking.forEach(need -> System.err.println("Left out on this system: " + need.tests + "."));
        return passed ? 0 : 1;
    }

    /** The acceptance tests take longest and often wait, so the checks and the other tests run beside them, at a lower priority and in build folders of their own. */
    private boolean runEverything() throws IOException {
        List<String> checks = maven(false, List.of("-Pchecks"));
        checks.addAll(0, List.of("nice", "-n", "4"));
        Process others = start(checks);
        boolean accepted = buildProduct()
                && passes(maven(
                        true, TestSelection.find(Checkout.ROOT, ACCEPTANCE).mavenArguments()));
        boolean checked = succeeds(others);
        System.err.println("The checks and the modules' tests " + (checked ? "passed" : "FAILED")
                + ". The acceptance tests " + (accepted ? "passed." : "FAILED."));
        return accepted && checked;
    }

    private List<String> maven(boolean acceptance, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.script("mvnw"),
                "-B",
                "-ntp",
                "test",
                "-Dproofplay.acceptance.skip=" + !acceptance,
                "-Dproofplay.textures=" + (textures.toString().isEmpty() ? "" : textures.toAbsolutePath()),
                "-Dproofplay.screenshots=" + screenshots,
                "-Dproofplay.lacking=" + lacking.stream().map(TestNeed::name).collect(Collectors.joining(","))));
        command.addAll(arguments);
        return command;
    }

    private static boolean passes(List<String> command) throws IOException {
        return succeeds(start(command));
    }

    private static Process start(List<String> command) throws IOException {
        return Checkout.start(new ProcessBuilder(command).inheritIO().directory(Checkout.ROOT.toFile()));
    }

    /** The launcher builds only the command line for this command, and everything for any other. */
    private static boolean buildProduct() throws IOException {
        return succeeds(Checkout.start(new ProcessBuilder(Checkout.script("proofplay"), "--help")
                .inheritIO()
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)));
    }

    private static boolean succeeds(Process process) {
        return process.onExit().join().exitValue() == 0;
    }
}
