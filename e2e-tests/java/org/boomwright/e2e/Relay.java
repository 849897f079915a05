package org.boomwright.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes connections from one loopback port to another, as a firewall does, or a proxy that only rewrites {@code Host}. */
final class Relay implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Line> lines = new CopyOnWriteArrayList<>();

    Relay(int targetPort) throws IOException {
        inBackground(() -> {
            while (!entrance.isClosed()) {
                Line line = new Line(entrance.accept(), new Socket(InetAddress.getLoopbackAddress(), targetPort));
                lines.add(line);
                inBackground(() -> line.pass(line.client, line.server));
                inBackground(() -> line.pass(line.server, line.client));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    /** Swallows all further traffic of the connections that have carried the text, and returns their number. */
    int dropSilently(String text) {
        List<Line> found =
                lines.stream().filter(line -> line.carried.indexOf(text) >= 0).toList();
        found.forEach(line -> line.dropped = true);
        return found.size();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        for (Line line : lines) {
            line.client.close();
            line.server.close();
        }
    }

    private static void inBackground(Transfer transfer) {
        Thread thread = new Thread(() -> {
            try {
                transfer.run();
            } catch (IOException closed) {
                // Either side may hang up at any time.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private interface Transfer {
        void run() throws IOException;
    }

    private static final class Line {
        final Socket client;
        final Socket server;

        @SuppressWarnings("JdkObsolete") // Three threads share it.
        final StringBuffer carried = new StringBuffer();

        volatile boolean dropped;

        Line(Socket client, Socket server) {
            this.client = client;
            this.server = server;
        }

        void pass(Socket from, Socket to) throws IOException {
            byte[] buffer = new byte[8192];
            try (to) {
                for (int read; (read = from.getInputStream().read(buffer)) >= 0; ) {
                    if (!dropped) {
                        String text = new String(buffer, 0, read, ISO_8859_1);
                        carried.append(text);
                        to.getOutputStream()
                                .write(text.replace(
                                                "Host: 127.0.0.1:" + from.getLocalPort(),
                                                "Host: 127.0.0.1:" + to.getPort())
                                        .getBytes(ISO_8859_1));
                    }
                }
            }
        }
    }
}
