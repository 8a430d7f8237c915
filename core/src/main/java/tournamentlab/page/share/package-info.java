/** Share and Export: links, snippets for embedding, and figures as files. */
@NullMarked
package tournamentlab.page.share;

import org.jspecify.annotations.NullMarked;
