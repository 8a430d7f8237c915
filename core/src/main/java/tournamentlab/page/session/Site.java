package tournamentlab.page.session;

import java.util.List;
import java.util.stream.Stream;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * Where the lab's own pages are, as far as an element can know.
 *
 * @param lab the address of the stand-alone page; empty if none is known
 * @param folder where {@code frame.html} and the script are; empty if they are not known to be
 *     anywhere
 * @param warnings sentences for the user who shares these addresses, such as that they work on this
 *     computer only
 */
public record Site(String lab, String folder, String script, List<String> warnings) {
  private static final String SCRIPT = "tournament-lab.js";
  private static final String PAGE = "index.html";

  static Site of(Embedding embedding, Surroundings place) {
    String named = embedding.looks().getOrDefault(Attribute.LAB, "");
    if (!named.isEmpty()) {
      String path = pathOf(named);
      boolean isPage = path.endsWith(".html") || path.endsWith(".htm");
      String folder = isPage ? folderOf(path) : path.endsWith("/") ? path : path + "/";
      return checked(isPage ? path : folder + PAGE, folder, folder + SCRIPT, "");
    }
    // The lab's pages are taken to be beside the script, unless the script has another name or is
    // under node_modules. Both are signs of a bundler, which does not publish the pages.
    String path = pathOf(place.script());
    boolean published = path.endsWith("/" + SCRIPT) && !path.contains("/node_modules/");
    String folder = published ? folderOf(path) : "";
    if (embedding.placement() == Placement.LAB) {
      return checked(
          place.page(),
          folder,
          published ? place.script() : "",
          published
              ? ""
              : "This page is a single file. To embed the lab in another page, host the whole site.");
    }
    if (!published) {
      return new Site(
          "",
          "",
          "",
          List.of(
              "This site has not said where its lab is, so there is no link to give. Save a file instead. The site's author can name the lab in the element's lab attribute."));
    }
    return checked(
        folder + PAGE,
        folder,
        place.script(),
        embedding.placement() == Placement.FRAME
            ? ""
            : "The link and the iframe work only if this site has the lab's pages beside its script.");
  }

  /** Whether the lab's address works on this computer only. */
  public boolean isLocal() {
    return isLocal(lab);
  }

  /** Throws unless the text can be the address of a page. */
  public static void check(String address) {
    if (!address.startsWith("http://")
        && !address.startsWith("https://")
        && !address.startsWith("file://")) {
      throw new IllegalArgumentException(
          "The lab attribute must be the address of a web page, not " + Words.quote(address) + ".");
    }
  }

  private static Site checked(String lab, String folder, String script, String warning) {
    String local =
        !isLocal(lab)
            ? ""
            : "These addresses work on this computer only"
                + (lab.startsWith("http") || folder.isEmpty()
                    ? ""
                    : ", and the iframe only from a web server")
                + ". For others, save a file, or put the lab on a web server and share from there.";
    return new Site(
        lab, folder, script, Stream.of(local, warning).filter(line -> !line.isEmpty()).toList());
  }

  private static boolean isLocal(String address) {
    if (!address.startsWith("http")) {
      return true;
    }
    String authority = Text.split(address, '/').get(2);
    String name = Text.split(authority, ':').get(0);
    return name.equals("localhost")
        || name.endsWith(".localhost")
        || name.startsWith("127.")
        || name.equals("0.0.0.0")
        || authority.startsWith("[::1]");
  }

  private static String pathOf(String address) {
    return Text.split(Text.split(address, '#').get(0), '?').get(0);
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
