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
    private static final String LEVEL_SERVICE = "level-service";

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
            names = "--sokoban",
            paramLabel = "DIR",
            description =
                    "Published Sokoban collections to convert and play too. Without them, those tests are skipped.")
    Path sokoban = Path.of("");

    @Option(
            names = "--screenshots",
            description = "Keep pictures of the site and the client in acceptance/target/screenshots.")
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
        lacking = acceptance ? TestTools.lacking() : Set.of();
        acceptance &= !lacking.contains(TestNeed.SHELL);
        boolean passed;
        if (selection != null) {
            passed = (!acceptance || prepareAcceptance()) && passes(maven(acceptance, selection.mavenArguments()));
        } else {
            passed = acceptance ? runEverything() : runQuickly();
        }
        lacking.forEach(need -> System.err.println("Left out on this system: " + need.tests + "."));
        return passed ? 0 : 1;
    }

    /** The acceptance tests take longest and often wait, so the checks and the other tests run beside them, at a lower priority and in build folders of their own. */
    private boolean runEverything() throws IOException {
        List<String> checks = maven(false, List.of("-Pchecks", "-T2"));
        checks.addAll(0, List.of("nice", "-n", "6"));
        Process others = start(checks);
        boolean accepted = prepareAcceptance()
                && passes(maven(
                        true, TestSelection.find(Checkout.ROOT, ACCEPTANCE).mavenArguments()));
        return report(succeeds(others), ACCEPTANCE, accepted);
    }

    /** Maven would start the tests of level-service last, after those of every module that it uses. They take longest, so they run beside the rest. */
    private boolean runQuickly() throws IOException {
        Process others = start(maven(false, List.of("-Pchecks", "-T2", "-Dproofplay.level-service.skip=true")));
        boolean served = passes(
                maven(false, TestSelection.find(Checkout.ROOT, LEVEL_SERVICE).mavenArguments()));
        return report(succeeds(others), LEVEL_SERVICE, served);
    }

    /** The two runs' lines are mixed, so this has the last word. */
    private static boolean report(boolean checked, String module, boolean passed) {
        System.err.println("The tests of " + module + (passed ? " passed" : " FAILED")
                + ". The checks and the other tests " + (checked ? "passed." : "FAILED."));
        return passed && checked;
    }

    private List<String> maven(boolean acceptance, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.script("mvnw"),
                "-B",
                "-ntp",
                "test",
                "-Dproofplay.acceptance.skip=" + !acceptance,
                "-Dproofplay.textures=" + (textures.toString().isEmpty() ? "" : textures.toAbsolutePath()),
                "-Dproofplay.sokoban=" + (sokoban.toString().isEmpty() ? "" : sokoban.toAbsolutePath()),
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

    /** Gets the tools and builds the product. The launcher builds only the command line for this command, and everything for any other. */
    private static boolean prepareAcceptance() throws IOException {
        TestTools.prepare();
        return succeeds(Checkout.start(new ProcessBuilder(Checkout.script("proofplay"), "--help")
                .inheritIO()
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)));
    }

    private static boolean succeeds(Process process) {
        return process.onExit().join().exitValue() == 0;
    }
}
