package orderup.kitchen.imports.orderfile;

import orderup.contracts.Sale;

/**
 * An order or a refund that was read from a file.
 *
 * @param row the number of its first row in the file
 */
public record ParsedSale(Sale sale, boolean refund, int row) {}
