/** Reads text, numbers and tables in the forms that people and spreadsheets save them. */
package org.defourier.app.input;
