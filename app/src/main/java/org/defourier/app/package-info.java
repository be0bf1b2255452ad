/** Settings files, for programs that embed the integrator. */
package org.defourier.app;
