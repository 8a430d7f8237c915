package tournamentlab.page.host.model;

/**
 * What the browser tells a connected element about its place.
 *
 * @param id tells this element's messages from those of others in the same frame
 * @param framed whether there is a parent page to speak to
 * @param script the script's absolute address; empty if it is part of the page
 * @param page the page's address, without its fragment
 */
public record Surroundings(String id, boolean framed, String script, String page) {}
