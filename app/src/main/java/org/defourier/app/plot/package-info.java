/** Line charts as PNG or SVG. Nothing here is loaded unless a plot is asked for. */
package org.defourier.app.plot;
