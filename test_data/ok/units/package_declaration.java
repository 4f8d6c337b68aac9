/** Documented. */
@A
package b.c;
