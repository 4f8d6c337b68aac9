import a.B;
/** Documented. */
@B open module module.open {}
