/** Where results go: tables in three formats, files that are replaced whole, and the terminal. */
package org.defourier.app.output;
