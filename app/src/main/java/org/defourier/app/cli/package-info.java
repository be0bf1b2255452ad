/** The command line: a class for each command, and a mixin for each group of options. */
package org.defourier.app.cli;
