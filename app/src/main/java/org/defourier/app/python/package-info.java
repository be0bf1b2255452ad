/**
 * What the Python package calls. It is no API for Java: each class takes plain numbers and strings,
 * has no overloads, and does much in one call, since each call between the languages is costly.
 */
package org.defourier.app.python;
