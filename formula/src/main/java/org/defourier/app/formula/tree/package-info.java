/** A formula as a list of operations, and what each operation means. This is not public API. */
@NullMarked
package org.defourier.app.formula.tree;

import org.jspecify.annotations.NullMarked;
