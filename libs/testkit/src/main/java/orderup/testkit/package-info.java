/** What the tests of every service share: a real Kafka, a real PostgreSQL, a real browser and HTTP clients. */
@NullMarked
package orderup.testkit;

import org.jspecify.annotations.NullMarked;
