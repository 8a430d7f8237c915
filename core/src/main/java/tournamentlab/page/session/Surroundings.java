package tournamentlab.page.session;

import tournamentlab.library.support.Text;

/**
 * What the browser tells a connected element about its place.
 *
 * @param id tells this element's messages from those of others in the same frame
 * @param framed whether there is a parent page to speak to
 * @param script the script's absolute address; empty if it is part of the page
 * @param page the page's address, without its fragment
 */
public record Surroundings(String id, boolean framed, String script, String page) {
  /** The address of the folder that the script is in, where the other pages are expected. */
  public String folder() {
    String path = Text.split(script.isEmpty() ? page : script, '?').get(0);
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
