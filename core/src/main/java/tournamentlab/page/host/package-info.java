/**
 * Deals with the host page around the element: the attributes that the host sets, the events and
 * messages that it is sent, and its address.
 */
@NullMarked
package tournamentlab.page.host;

import org.jspecify.annotations.NullMarked;
