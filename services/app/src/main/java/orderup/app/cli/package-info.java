/** What several commands share: the data folder, common flags and the exception for wrong usage. */
@NullMarked
package orderup.app.cli;

import org.jspecify.annotations.NullMarked;
