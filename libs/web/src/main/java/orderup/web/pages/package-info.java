/** What all pages share: the office layout, the two languages, static files and the error page. */
@NullMarked
package orderup.web.pages;

import org.jspecify.annotations.NullMarked;
