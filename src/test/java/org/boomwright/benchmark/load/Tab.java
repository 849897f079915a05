package org.boomwright.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** A browser tab as the server sees it: a session, Vaadin's UIDL requests and a push connection. It draws nothing. */
final class Tab {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PAGE_NODE = 1;

    private final String root;
    /** The attached elements, each with the words in its lists, such as its classes, and with its named values. */
    private final Map<Integer, Node> nodes = new TreeMap<>();

    private final AtomicInteger pushes = new AtomicInteger();
    private String session = "";
    private String csrfToken = "";
    private int uiId;
    private int syncId;
    private int clientId;

    private record Node(Set<String> words, Map<String, String> values) {}

    Tab(String root) {
        this.root = root;
    }

    Tab signIn(String login, String password) {
        send(request("login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(
                        "username=" + login + "&password=" + URLEncoder.encode(password, UTF_8))));
        return this;
    }

    void open(String path, String query) {
        send(request(path + "?" + query));
        JsonNode config = parse(
                        send(request("?v-r=init&location=" + path + "&query=" + URLEncoder.encode(query, UTF_8))))
                .required("appConfig");
        JsonNode first = config.required("uidl");
        uiId = config.required("v-uiId").asInt();
        csrfToken = first.required("Vaadin-Security-Key").asText();
        apply(first);
        HTTP.newWebSocketBuilder()
                .header("Cookie", session)
                .buildAsync(
                        URI.create(
                                root.replace("http:", "ws:") + "VAADIN/push?v-r=push&v-uiId=" + uiId + "&v-pushId="
                                        + first.required("Vaadin-Push-ID").asText()
                                        + "&X-Atmosphere-Framework=3.1.2&X-Atmosphere-tracking-id=0"
                                        + "&X-Atmosphere-Transport=websocket&X-Atmosphere-TrackMessageSize=true&X-atmo-protocol=true"),
                        new Pushes())
                .join();
        navigate(path, query);
    }

    void navigate(String path, String query) {
        event(
                PAGE_NODE,
                "ui-navigate",
                Map.of("route", path, "query", query, "appShellTitle", "", "trigger", "history"));
    }

    /** Returns once the server's answer, which holds the next screen, has been read. */
    void click(int node) {
        event(node, "click", Map.of());
    }

    synchronized List<Integer> withClass(String name) {
        return nodes.entrySet().stream()
                .filter(node -> node.getValue().words().contains(name))
                .map(Map.Entry::getKey)
                .toList();
    }

    synchronized String label(int node) {
        return nodes.get(node).values().get("aria-label");
    }

    synchronized boolean shows(String text) {
        return nodes.values().stream()
                .anyMatch(node -> text.equals(node.values().get("text")));
    }

    int pushes() {
        return pushes.get();
    }

    private void event(int node, String type, Map<String, String> data) {
        String message;
        synchronized (this) {
            message = JSON.valueToTree(Map.of(
                            "csrfToken",
                            csrfToken,
                            "syncId",
                            syncId,
                            "clientId",
                            clientId++,
                            "rpc",
                            List.of(Map.of("type", "event", "node", node, "event", type, "data", data))))
                    .toString();
        }
        apply(parse(send(request("?v-r=uidl&v-uiId=" + uiId)
                        .header("Content-Type", "application/json; charset=UTF-8")
                        .POST(BodyPublishers.ofString(message))))
                .required(0));
    }

    private synchronized void apply(JsonNode update) {
        if (update.path("meta").has("appError") || update.path("meta").has("sessionExpired")) {
            throw new IllegalStateException(update.toString());
        }
        syncId = Math.max(syncId, update.path("syncId").asInt());
        for (JsonNode change : update.path("changes")) {
            int id = change.path("node").asInt();
            if (change.path("type").asText().equals("detach")) {
                nodes.remove(id);
            } else {
                Node node = nodes.computeIfAbsent(id, unused -> new Node(new HashSet<>(), new HashMap<>()));
                change.path("add").forEach(word -> node.words().add(word.asText()));
                node.values()
                        .put(change.path("key").asText(), change.path("value").asText());
            }
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + path))
                .timeout(Duration.ofMinutes(2))
                .header("Accept-Language", "en");
        return session.isEmpty() ? request : request.header("Cookie", session);
    }

    private String send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), BodyHandlers.ofString());
            if (response.statusCode() >= 400) {
                throw new IllegalStateException(response.toString());
            }
            response.headers().allValues("Set-Cookie").stream()
                    .filter(cookie -> cookie.startsWith("JSESSIONID"))
                    .forEach(cookie -> session = cookie.substring(0, cookie.indexOf(';')));
            return response.body();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode parse(String message) {
        try {
            return JSON.readTree(message.replaceFirst("^for\\(;;\\);", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts the updates, and notes their number for the next request. Their changes are not needed to answer. */
    private final class Pushes implements WebSocket.Listener {
        private static final Pattern SYNC_ID = Pattern.compile("\"syncId\":(\\d+)");

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            SYNC_ID.matcher(part).results().forEach(found -> {
                pushes.incrementAndGet();
                synchronized (Tab.this) {
                    syncId = Math.max(syncId, Integer.parseInt(found.group(1)));
                }
            });
            return WebSocket.Listener.super.onText(socket, part, last);
        }
    }
}
