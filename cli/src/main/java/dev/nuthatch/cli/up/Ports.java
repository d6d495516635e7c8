package dev.nuthatch.cli.up;

import dev.nuthatch.cli.host.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Random;

/** The ports of one instance, all on loopback. Only the registry's is the user's to choose. */
record Ports(int registry, int docConverter, int bundleBuilder, int kafka, int kafkaController, int postgres) {
    static final String HOST = "127.0.0.1";

    // Below the range from which systems give ports to outgoing connections, which could take one before it is bound.
    private static final int LOWEST = 20_000;
    private static final int HIGHEST = 32_000;

    /** With 0, the registry's is chosen too. */
    static Ports around(int registry) {
        if (registry != 0 && !isFree(registry)) {
            throw new Failure("Port " + registry + " is taken or not open to this user. Choose another with --port");
        }
        int[] free = new Random()
                .ints(1000, LOWEST, HIGHEST)
                .distinct()
                .filter(port -> port != registry && isFree(port))
                .limit(6)
                .toArray();
        if (free.length < 6) {
            throw new Failure("There are no free ports between " + LOWEST + " and " + HIGHEST + " on " + HOST);
        }
        return new Ports(registry == 0 ? free[5] : registry, free[0], free[1], free[2], free[3], free[4]);
    }

    static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    static String url(int port) {
        return "http://" + HOST + ":" + port;
    }
}
