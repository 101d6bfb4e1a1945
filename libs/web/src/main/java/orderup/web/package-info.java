/** What the HTTP services share: paths and paging here, and the rest in the packages below. */
@NullMarked
package orderup.web;

import org.jspecify.annotations.NullMarked;
