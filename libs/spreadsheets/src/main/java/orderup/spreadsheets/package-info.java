/** Reads rows from CSV files and workbooks, as people save them. */
@NullMarked
package orderup.spreadsheets;

import org.jspecify.annotations.NullMarked;
