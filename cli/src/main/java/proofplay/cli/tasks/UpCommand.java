package proofplay.cli.tasks;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the platform in the foreground. */
@Command(name = "up", description = "Start the database, the services and the site.")
public final class UpCommand implements Callable<Integer> {
    @Option(names = "--port", description = "The site's port (default: 8080).")
    int port = 8080;

    @Option(names = "--host", description = "The address to listen on (default: 127.0.0.1).")
    String host = "127.0.0.1";

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("The port must be from 1 to 65535.");
        }
        String adminPassword = System.getenv().getOrDefault("PROOFPLAY_ADMIN_PASSWORD", "");
        if (!adminPassword.isEmpty() && (adminPassword.length() < 8 || adminPassword.length() > 128)) {
            throw new IllegalArgumentException("PROOFPLAY_ADMIN_PASSWORD must have 8 to 128 characters.");
        }
        Path folder = data.create();
        try (FileChannel lock = data.lock()) {
            Service.stopLeftovers(folder);
            requireFreePort();
            System.err.println("Starting. Data and logs are in " + folder + ".");
            Stack stack = new Stack();
            Runtime.getRuntime().addShutdownHook(new Thread(stack::stop));
            stack.start(folder, host, port);
            boolean announced = false;
            while (true) {
                Thread.sleep(250);
                stack.keepAlive(announced);
                if (!announced && stack.isReady()) {
                    announced = true;
                    if (Files.exists(Stack.adminHandOver(folder))) {
                        System.err.println(Files.readString(Stack.adminHandOver(folder)));
                        Files.delete(Stack.adminHandOver(folder));
                    }
                    System.out.println(
                            "Ready: http://" + (host.matches("127.0.0.1|0.0.0.0") ? "localhost" : host) + ":" + port);
                }
            }
        }
    }

    private void requireFreePort() throws IOException {
        try {
            new ServerSocket(port, 1, InetAddress.getByName(host)).close();
        } catch (BindException e) {
            throw new IOException(
                    "Port " + port + " is taken or not allowed (" + e.getMessage() + "); choose another with --port.",
                    e);
        }
    }
}
