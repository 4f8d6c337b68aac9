@A @b.C @D() class E {}
