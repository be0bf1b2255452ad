/** The last stage: the one place where an estimate gets its status and its message. */
@NullMarked
package org.defourier.verdict;

import org.jspecify.annotations.NullMarked;
