/**
 * Tabulated functions, their exact transforms, and what the data leave uncertain.
 *
 * <p>A {@link org.defourier.table.Table} is an interpolant between its rows and a continuation
 * beyond them. {@link org.defourier.table.TableIntegral} cuts it into polynomial pieces, which the
 * package {@code pieces} transforms. {@link org.defourier.table.DataError} and {@link
 * org.defourier.table.Sigma} transform altered tables, and so serve any kernel and any f.
 */
package org.defourier.table;
