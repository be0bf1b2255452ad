/** A plugin of each kind, written against the release. They must keep working as they stand. */
package org.defourier.acceptance.released;
