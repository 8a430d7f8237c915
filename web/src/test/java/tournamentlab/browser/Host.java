package tournamentlab.browser;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * A web server on the loopback address: {@code dist} under a sub-path, and one page of a test's.
 */
final class Host implements AutoCloseable {
  private final HttpServer server;

  /** What a page has posted to the address "report". */
  final BlockingQueue<String> reports = new LinkedBlockingQueue<>();

  private final Map<String, String> extras = new HashMap<>();
  private final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();
  private String page = "";
  private String policy = "";

  Host() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String name = exchange.getRequestURI().getPath().replaceAll(".*/", "");
          listeners
              .getOrDefault(name, unheard -> {})
              .accept(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
          Path file = Programs.DIST.resolve(name);
          byte[] body =
              Files.isRegularFile(file) && !extras.containsKey(name)
                  ? Files.readAllBytes(file)
                  : extras.getOrDefault(name, page).getBytes(StandardCharsets.UTF_8);
          exchange
              .getResponseHeaders()
              .add(
                  "Content-Type",
                  name.endsWith(".js")
                      ? "text/javascript"
                      : name.endsWith(".css") ? "text/css" : "text/html");
          if (!policy.isEmpty()) {
            exchange.getResponseHeaders().add("Content-Security-Policy", policy);
          }
          exchange.sendResponseHeaders(200, body.length);
          try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
          }
        });
    onPost("report", reports::add);
    server.start();
  }

  /** Hands on whatever a page posts to this address. */
  void onPost(String name, Consumer<String> listener) {
    listeners.put(name, listener);
  }

  /** Serves a further file, or one in place of the site's. */
  void add(String name, String text) {
    extras.put(name, text);
  }

  String address(String file) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/courses/2026/" + file;
  }

  /** Serves a page with this body and policy, and returns its address. */
  String serve(String body, String contentSecurityPolicy) {
    page =
        "<!doctype html><html lang=en><meta charset=utf-8><title>Host</title><link rel=icon href=data:,>"
            + body;
    policy = contentSecurityPolicy;
    return address("host");
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
