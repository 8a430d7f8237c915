package tournamentlab.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Serves the site to this computer alone, and rebuilds it whenever a file is saved. */
public final class DevServer {
  private static final int MILLIS_BETWEEN_LOOKS = 300;
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private DevServer() {}

  /** Takes the project's root folder, a folder to work in, and the port. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    QuickCompiler compiler = new QuickCompiler(Path.of(arguments[1]));
    Path root = Path.of(arguments[0]).normalize();
    List<Path> javaFolders =
        Stream.of(
                "core/src/main/java",
                "core/target/dev/generated-sources/java-templates",
                "web/src/main/java")
            .map(root::resolve)
            .toList();
    DevSite site = new DevSite(root, javaFolders, compiler::compile);
    int port = Integer.parseInt(arguments[2]);
    try {
      port = serve(site, port).getAddress().getPort();
    } catch (BindException taken) {
      System.err.println("Port " + port + " is in use. Choose another with -Dport=8001.");
      System.exit(1);
    }
    System.out.println("Serving http://localhost:" + port + "/ until you press Ctrl+C.");
    // Looking is cheap, and Java's WatchService can take ten seconds to notice a change on macOS.
    while (true) {
      site.current();
      Thread.sleep(MILLIS_BETWEEN_LOOKS);
    }
  }

  /** A request waits for the build, so a page that is reloaded is never out of date. */
  static HttpServer serve(DevSite site, int port) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", exchange -> answer(exchange, site.current()));
    server.start();
    return server;
  }

  private static void answer(HttpExchange exchange, DevSite.Built built) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String name = path.equals("/") ? "index.html" : path.substring(1);
    String file = built.files().get(name);
    if (!built.errors().isEmpty()) {
      send(exchange, 500, "text/plain", built.errors());
    } else if (file == null) {
      send(exchange, 404, "text/plain", "The site has no such file.");
    } else {
      String ending = name.substring(name.lastIndexOf('.') + 1);
      send(exchange, 200, TYPES.getOrDefault(ending, "text/plain"), file);
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    try (exchange) {
      exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
