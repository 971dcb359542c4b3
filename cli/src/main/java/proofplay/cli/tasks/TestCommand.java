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

    @Override
    public Integer call() throws IOException {
        Checkout.require("test");
        if (quick && !name.isEmpty()) {
            throw new IllegalArgumentException("Give either --quick or a name.");
        }
        List<String> maven = new ArrayList<>(List.of(
                Checkout.script("mvnw"),
                "-B",
                "-ntp",
                "-T2",
                "test",
                "-Dproofplay.textures=" + (textures.toString().isEmpty() ? "" : textures.toAbsolutePath()),
                "-Dproofplay.screenshots=" + screenshots));
        boolean acceptance = !quick;
        if (name.isEmpty()) {
            maven.add("-Pchecks");
        } else {
            TestSelection selection = TestSelection.find(Checkout.ROOT, name);
            maven.addAll(selection.mavenArguments());
            acceptance = selection.modules().contains(ACCEPTANCE);
        }
        Set<TestNeed> lacking = acceptance ? TestTools.prepare() : Set.of();
        acceptance &= !lacking.contains(TestNeed.SHELL);
        maven.add("-Dproofplay.acceptance.skip=" + !acceptance);
        maven.add("-Dproofplay.lacking=" + lacking.stream().map(TestNeed::name).collect(Collectors.joining(",")));
        if (acceptance) {
            buildProduct();
        }
        int exit = Checkout.run(new ProcessBuilder(maven).directory(Checkout.ROOT.toFile()));
        lacking.forEach(need -> System.err.println("Left out on this system: " + need.tests + "."));
        return exit;
    }

    /** The launcher builds only the command line for this command, and everything for any other. */
    private static void buildProduct() throws IOException {
        Process launcher = new ProcessBuilder(Checkout.script("proofplay"), "--help")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (launcher.onExit().join().exitValue() != 0) {
            throw new IOException("The build failed, so no test was run.");
        }
    }
}
