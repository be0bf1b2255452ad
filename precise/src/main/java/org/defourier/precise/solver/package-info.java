/** Cuts an integral into portions, and finds the precision that its value needs. */
package org.defourier.precise.solver;
