/** What the session holds for Share and Export. */
@NullMarked
package tournamentlab.page.share.model;

import org.jspecify.annotations.NullMarked;
